using Marten;
using Wolverine;
using Wolverine.Marten;

namespace PvTwin.Hosting;

internal static class Transaction
{
    /// <summary>Runs an endpoint's method as Wolverine does for a request: its writes and its messages are stored together.</summary>
    public static async Task<T> RunAsync<T>(
        IServiceProvider services,
        Func<IDocumentSession, IMessageBus, Task<T>> handle
    )
    {
        await using var scope = services.CreateAsyncScope();
        await using var session = services.GetRequiredService<IDocumentStore>().LightweightSession();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        outbox.Enroll(session);
        var answer = await handle(session, outbox);
        await session.SaveChangesAsync();
        return answer;
    }
}
