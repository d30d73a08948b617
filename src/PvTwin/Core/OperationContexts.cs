using JasperFx.CodeGeneration.Frames;
using Marten;
using Wolverine;
using Wolverine.Marten;

namespace PvTwin.Core;

/// <summary>Makes the <see cref="OperationContext"/> of a route, a handler or a page.</summary>
public sealed class OperationContexts(IServiceProvider services)
{
    /// <summary>Makes a context on a session that the caller commits, or that only reads.</summary>
    public OperationContext For(IDocumentSession session, IMessageBus bus, CancellationToken cancellation) =>
        new(session, bus, services, cancellation);

    /// <summary>The step of Wolverine's generated code that calls <see cref="For"/>.</summary>
    internal static MethodCall GeneratedCall() => new(typeof(OperationContexts), nameof(For));

    /// <summary>Runs an operation, and then stores its writes and its messages in one transaction.</summary>
    internal async Task<T> CommitAsync<T>(Func<OperationContext, Task<T>> operation, CancellationToken cancellation)
    {
        await using var scope = services.CreateAsyncScope();
        await using var session = services.GetRequiredService<IDocumentStore>().LightweightSession();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        outbox.Enroll(session);

        var result = await operation(For(session, outbox, cancellation));
        await session.SaveChangesAsync(CancellationToken.None);
        return result;
    }
}
