using Marten;
using PvTwin.Demo;
using PvTwin.Identity;
using PvTwin.Outlooks;

namespace PvTwin.Cli;

/// <summary>Stores the sample fleet, and shows one of its systems.</summary>
internal static class DemoTour
{
    public static async Task RunAsync(IServiceProvider services, string address, Terminal terminal)
    {
        var (store, now) = (
            services.GetRequiredService<IDocumentStore>(),
            services.GetRequiredService<TimeProvider>().GetUtcNow()
        );
        var (adminSecret, _) = await FirstAdmin.EnsureAsync(store, null, now);
        terminal.Line("Generating the sample fleet and its readings …");
        var fleet = await DemoFleet.LoadAsync(services);

        await using var session = store.LightweightSession();
        var showpiece = fleet.Systems[0];
        var shown = (await session.LoadAsync<StoredOutlook>(showpiece.Id))!;
        terminal.Line();
        OutlookTables.Print(terminal, showpiece.Name, shown.ToOutlook(), shown.Alerts);
        terminal.Line($"The sample fleet has {fleet.Systems.Count} systems. They and their readings are generated.");
        terminal.Line($"The owner's API key: {fleet.Owner.ApiKey}");
        terminal.Line($"The installer's API key: {fleet.Installer.ApiKey}");
        terminal.Line($"The utility's API key: {fleet.Utility.ApiKey}");
        terminal.Line($"The admin's API key: {adminSecret}");
        terminal.Line(
            $"curl -H 'Authorization: Bearer {fleet.Owner.ApiKey}' {address}/v1/systems/{showpiece.Id}/alerts"
        );
        terminal.Line();

        foreach (
            var (who, account) in new[]
            {
                ("owner", fleet.Owner),
                ("installer", fleet.Installer),
                ("analyst", fleet.Utility),
            }
        )
        {
            terminal.Line(
                $"Sign in as the {who}: {address}{Ticket.IssueLink(session, account.Id, ApiKey.Hash(account.ApiKey), now, isDemo: true)}"
            );
        }

        await session.SaveChangesAsync();
        terminal.Line();
    }
}
