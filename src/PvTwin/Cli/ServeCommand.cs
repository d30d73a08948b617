using Marten;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Hosting.Postgres;
using PvTwin.Identity;

namespace PvTwin.Cli;

internal sealed class ServeCommand() : ServiceCommand("serve", Help, DefaultUrl, DatabaseUse.Own)
{
    public const string DefaultUrl = "http://127.0.0.1:5280";

    private const string Help =
        "Run the service. "
        + $"{PostgresVariables.Connection} names a PostgreSQL; without it a private one runs in the data folder. "
        + $"{FirstAdmin.KeyVariable} sets the admin's key; without it one is made and shown once.";

    /// <summary>Makes sure that there is an admin, and prints the key and the link that cannot be read later.</summary>
    protected override async Task PrepareAsync(IServiceProvider services, string address, Terminal terminal)
    {
        var store = services.GetRequiredService<IDocumentStore>();
        var now = services.GetRequiredService<TimeProvider>().GetUtcNow();
        var configuredKey = EnvironmentVariables.Read(FirstAdmin.KeyVariable);

        var (newKey, signInPath) = await FirstAdmin.EnsureAsync(store, configuredKey, now);
        if (newKey is not null)
        {
            terminal.Line($"The admin's API key is shown only this once: {newKey}");
        }

        if (signInPath is not null)
        {
            terminal.Line($"Sign in as the admin, once, within seven days: {address}{signInPath}");
        }
    }
}
