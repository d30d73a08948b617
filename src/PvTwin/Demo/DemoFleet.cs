using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model;

namespace PvTwin.Demo;

internal sealed record DemoAccount(Guid Id, string Name, Role Role, string ApiKey);

internal sealed record DemoSystem(Guid Id, string Name);

/// <summary>
/// The <see cref="SampleFleet"/> once it is stored and has its outlooks. The installer manages every system, and the
/// utility may count each in its research.
/// </summary>
internal sealed record DemoFleet(
    DemoAccount Owner,
    DemoAccount Installer,
    DemoAccount Utility,
    IReadOnlyList<DemoSystem> Systems
)
{
    /// <summary>The owner's house, which has the longest history and the most to show.</summary>
    public DemoSystem Showpiece => Systems[0];

    public IReadOnlyList<DemoAccount> Accounts => [Owner, Installer, Utility];

    /// <summary>Loads the fleet into an empty database, through the same operations as the API.</summary>
    public static async Task<DemoFleet> LoadAsync(IServiceProvider services)
    {
        var now = services.GetRequiredService<TimeProvider>().GetUtcNow();
        var today = LocalCalendar.For(null).DayOf(now);

        var contexts = services.GetRequiredService<OperationContexts>();
        var owner = await OpenAccountAsync(contexts, "Demo owner", Role.Owner);
        var installer = await OpenAccountAsync(contexts, "Demo installer", Role.Installer);
        var utility = await OpenAccountAsync(contexts, "Demo utility", Role.Utility);

        var loader = new DemoSystemLoader(services, owner, installer, utility, today);
        var samples = SampleFleet.On(today);
        var systems = new DemoSystem[samples.Count];
        await Parallel.ForAsync(0, samples.Count, async (index, cancellation) =>
        {
            systems[index] = await loader.LoadAsync(samples[index], cancellation);
        });

        return new DemoFleet(owner, installer, utility, systems);
    }

    private static async Task<DemoAccount> OpenAccountAsync(OperationContexts contexts, string name, Role role)
    {
        var opened = await contexts.CommitAsync(
            context => Task.FromResult(AccountOperations.Open(new CreateAccount(name, role), context)),
            CancellationToken.None
        );
        return new DemoAccount(opened.Id, name, role, opened.ApiKey);
    }
}
