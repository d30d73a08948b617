using Marten;
using PvTwin.Demo;
using PvTwin.Identity;
using PvTwin.Outlooks;

namespace PvTwin.Cli;

/// <summary>Stores the sample fleet, shows one of its systems, and prints the keys and links that lead to it.</summary>
/// <param name="address">Where a browser reaches the service.</param>
internal sealed class DemoTour(IServiceProvider services, string address, Terminal terminal)
{
    private readonly IDocumentStore store = services.GetRequiredService<IDocumentStore>();

    public async Task RunAsync()
    {
        var now = services.GetRequiredService<TimeProvider>().GetUtcNow();
        var (adminKey, _) = await FirstAdmin.EnsureAsync(store, null, now);

        terminal.Line("Generating the sample fleet and its readings …");
        var fleet = await DemoFleet.LoadAsync(services);
        terminal.Line();

        await PrintOutlookAsync(fleet.Showpiece);
        PrintKeys(fleet, adminKey);
        await PrintSignInLinksAsync(fleet, now);
    }

    private async Task PrintOutlookAsync(DemoSystem system)
    {
        await using var session = store.QuerySession();
        var stored = (await session.LoadAsync<StoredOutlook>(system.Id))!;
        OutlookTables.Print(terminal, system.Name, stored.ToOutlook(), stored.Alerts);
    }

    private void PrintKeys(DemoFleet fleet, string? adminKey)
    {
        var alertsUrl = $"{address}/v1/systems/{fleet.Showpiece.Id}/alerts";

        terminal.Line($"The sample fleet has {fleet.Systems.Count} systems. They and their readings are generated.");
        terminal.Line($"The owner's API key: {fleet.Owner.ApiKey}");
        terminal.Line($"The installer's API key: {fleet.Installer.ApiKey}");
        terminal.Line($"The utility's API key: {fleet.Utility.ApiKey}");
        terminal.Line($"The admin's API key: {adminKey}");
        terminal.Line($"curl -H 'Authorization: Bearer {fleet.Owner.ApiKey}' {alertsUrl}");
        terminal.Line();
    }

    private async Task PrintSignInLinksAsync(DemoFleet fleet, DateTimeOffset now)
    {
        await using var session = store.LightweightSession();

        terminal.Line($"Sign in as the owner: {IssueLink(session, fleet.Owner, now)}");
        terminal.Line($"Sign in as the installer: {IssueLink(session, fleet.Installer, now)}");
        terminal.Line($"Sign in as the analyst: {IssueLink(session, fleet.Utility, now)}");
        terminal.Line();

        await session.SaveChangesAsync();
    }

    private string IssueLink(IDocumentSession session, DemoAccount account, DateTimeOffset now) =>
        address + Ticket.IssueLink(session, account.Id, ApiKey.Hash(account.ApiKey), now, isDemo: true);
}
