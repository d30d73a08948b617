using Marten;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using PvTwin.Readings;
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

    /// <summary>Loads it into an empty database, through the handlers of the API.</summary>
    public static async Task<DemoFleet> LoadAsync(IServiceProvider services)
    {
        var world = services.GetRequiredService<World>();
        async Task<DemoAccount> OpenAsync(string name, Role role)
        {
            var created = await Transaction.RunAsync(services, (session, _) =>
                Task.FromResult(AccountEndpoints.Open(session, new(name, role), world.Now))
            );
            return new DemoAccount(created.Id, name, role, created.ApiKey);
        }

        var today = world.Today;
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
        var (world, holder) = (services.GetRequiredService<World>(), sample.IsOwners ? Owner : Installer);
        var (caller, anyVersion) = (new Caller(holder.Id, holder.Role), new Query<WriteQuery>(new()));
        var id = (
            await Transaction.RunAsync(services, (session, bus) =>
                RegisterSystemEndpoint.Post(caller, new(sample.Spec), session, bus, world)
            )
        )
            .Value!
            .Id;
        Task WriteAsync(Func<Owned, IDocumentSession, IMessageBus, Task<Recorded>> write) =>
            Transaction.RunAsync(services, async (session, bus) =>
                await write(
                    new Owned(await SystemAccess.LoadAsync(session, caller, id, Privilege.Own, cancellation)),
                    session,
                    bus
                )
            );

        GrantAccess research = new(Utility.Id, AccessLevel.Research);
        foreach (var grant in sample.IsOwners ? [new(Installer.Id, AccessLevel.Manage), research] : new[] { research })
        {
            await WriteAsync(
                (system, session, bus) => GrantEndpoints.Grant(system, new(grant), session, bus, world, cancellation)
            );
        }

        foreach (var fact in sample.Events)
        {
            await WriteAsync(
                (system, session, bus) =>
                    RecordEventEndpoint.Post(system, anyVersion, new(fact), session, bus, world, cancellation)
            );
        }

        foreach (var push in SampleMeters.PushesOf(sample, (await world.MarketAsync()).Data, today))
        {
            await WriteAsync(
                (system, session, _) =>
                    PushReadingsEndpoint.Post(system, anyVersion, new(push), session, world, cancellation)
            );
        }

        await using var scope = services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<IMessageBus>().InvokeAsync(new ReviewSystem(id), cancellation);
        return id;
    }
}
