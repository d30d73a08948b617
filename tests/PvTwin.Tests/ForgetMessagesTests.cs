using Microsoft.Extensions.DependencyInjection;
using PvTwin.Outlooks;
using Wolverine;
using Wolverine.Runtime;

namespace PvTwin.Tests;

public sealed class ForgetMessagesTests(Postgres postgres)
{
    [Fact]
    public async Task An_unreadable_dead_letter_does_not_keep_those_of_an_erased_system()
    {
        var clock = new SettableClock(At("2026-12-21T12:00Z"));
        await using var service = await TestService.StartAsync(await postgres.NewDatabaseAsync(), clock);
        var owner = await service.NewAccountAsync();
        var system = await owner.RegisterAsync(Samples.House);
        var id = Guid.Parse(system.Split('/')[^1]);

        await AddDeadLetterAsync(service, new Envelope(new ReviewSystem(id)));
        await AddDeadLetterAsync(service, new Envelope(new ReviewSystem(Guid.NewGuid())) { Data = [.. "no JSON"u8] });
        (await CountDeadLettersAsync(service)).ShouldBe(2);

        (await owner.DeleteAsync(system)).Expect(204);

        await service.MessagesGoneAsync(id.ToString());
        (await CountDeadLettersAsync(service)).ShouldBe(1);
    }

    private static Task AddDeadLetterAsync(TestService service, Envelope letter)
    {
        var runtime = service.Host.Services.GetRequiredService<IWolverineRuntime>();
        letter.Serializer = runtime.Options.DefaultSerializer;
        letter.Destination = new Uri("local://reviews");
        return runtime.Storage.Inbox.MoveToDeadLetterStorageAsync(letter, new InvalidOperationException("A fault"));
    }

    private static Task<long> CountDeadLettersAsync(TestService service) =>
        service.SqlAsync<long>("select count(*) from pvtwin_messages.wolverine_dead_letters");
}
