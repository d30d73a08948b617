using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Sharing;
using PvTwin.Streams;
using PvTwin.Systems;
using Wolverine;

namespace PvTwin.Demo;

internal sealed record DemoAccount(Guid Id, string Name, Role Role, string ApiKey);

internal sealed record DemoSystem(Guid Id, string Name);

/// <summary>The sample fleet once it is stored and reviewed. The installer manages every system, and the utility may count each in research.</summary>
/// <param name="Systems">The first is the owner's showpiece.</param>
internal sealed record DemoFleet(
    DemoAccount Owner,
    DemoAccount Installer,
    DemoAccount Utility,
    IReadOnlyList<DemoSystem> Systems
)
{
    public IReadOnlyList<DemoAccount> Accounts => [Owner, Installer, Utility];

    /// <summary>Loads it into an empty database, through the operations of the API.</summary>
    public static async Task<DemoFleet> LoadAsync(IServiceProvider services)
    {
        var contexts = services.GetRequiredService<OperationContexts>();
        async Task<DemoAccount> OpenAsync(string name, Role role)
        {
            var created = await contexts.CommitAsync(
                context => Task.FromResult(AccountOperations.Open(new CreateAccount(name, role), context)),
                CancellationToken.None
            );
            return new DemoAccount(created.Id, name, role, created.ApiKey);
        }

        var today = LocalCalendar.For(null).DayOf(services.GetRequiredService<TimeProvider>().GetUtcNow());
        var samples = SampleFleet.On(today);
        var systems = new DemoSystem[samples.Count];
        var fleet = new DemoFleet(
            await OpenAsync("Demo owner", Role.Owner),
            await OpenAsync("Demo installer", Role.Installer),
            await OpenAsync("Demo utility", Role.Utility),
            systems
        );
        await Parallel.ForAsync(0, samples.Count, async (at, cancellation) =>
            systems[at] = new DemoSystem(
                await fleet.AddAsync(samples[at], today, services, cancellation),
                samples[at].Spec.Name
            )
        );
        return fleet;
    }

    private async Task<Guid> AddAsync(
        SampleSystem sample,
        DateOnly today,
        IServiceProvider services,
        CancellationToken cancellation
    )
    {
        var contexts = services.GetRequiredService<OperationContexts>();
        var holder = sample.IsOwners ? Owner : Installer;
        var caller = new Caller(holder.Id, holder.Role);
        var created = await contexts.CommitAsync(
            context => RegisterSystem.RunAsync(caller, sample.Spec, context),
            cancellation
        );
        var id = created.Id;

        Task WriteAsync(Func<SystemRecord, OperationContext, Task<Recorded>> write) =>
            contexts.CommitAsync(
                async context => await write(await SystemAccess.LoadAsync(caller, id, Privilege.Own, context), context),
                cancellation
            );

        var research = new GrantAccess(Utility.Id, AccessLevel.Research);
        GrantAccess[] grants = sample.IsOwners ? [new(Installer.Id, AccessLevel.Manage), research] : [research];
        foreach (var grant in grants)
        {
            await WriteAsync(
                (system, context) => GrantOperations.GrantAsync(new Owned(system, caller), grant, context)
            );
        }

        foreach (var fact in sample.Events)
        {
            await WriteAsync(
                (system, context) =>
                    RecordEvent.RunAsync(new Manageable(system, caller), WriteQuery.AnyVersion, fact, context)
            );
        }

        var market = await services.GetRequiredService<MarketBook>().CurrentAsync();
        foreach (var push in SampleMeters.PushesOf(sample, market.Data, today))
        {
            await WriteAsync(
                (system, context) =>
                    PushReadings.RunAsync(new Pushable(system, caller), WriteQuery.AnyVersion, push, context)
            );
        }

        await using var scope = services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<IMessageBus>().InvokeAsync(new ReviewSystem(id), cancellation);
        return id;
    }
}
