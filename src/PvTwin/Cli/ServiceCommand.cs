using System.CommandLine;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Hosting.OpenApi;

namespace PvTwin.Cli;

/// <summary>A command that opens the database and runs the service until it is told to stop.</summary>
internal abstract class ServiceCommand : Command
{
    private readonly DatabaseUse databaseUse;
    private readonly Option<string> urls;
    private readonly Option<string> dataDir = CommonOptions.DataDir();

    protected ServiceCommand(string name, string description, string defaultUrl, DatabaseUse databaseUse)
        : base(name, description)
    {
        this.databaseUse = databaseUse;
        urls = new Option<string>("--urls")
        {
            Description = "Where to listen; several are separated by semicolons",
            HelpName = "URL",
            DefaultValueFactory = _ => EnvironmentVariables.Read("ASPNETCORE_URLS") ?? defaultUrl,
        };

        Add(urls);
        Add(dataDir);
        SetAction(RunAsync);
    }

    /// <summary>Runs once the service has started, and before it takes requests.</summary>
    /// <param name="address">Where a browser on this machine reaches the service.</param>
    protected abstract Task PrepareAsync(IServiceProvider services, string address, Terminal terminal);

    private async Task RunAsync(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);

        // The signals are caught first, so that none can leave a private database running.
        using var stopSignal = new StopSignal();
        await using var database = await Database.OpenAsync(parsed.GetValue(dataDir), databaseUse);
        terminal.Line(database.Whereabouts);

        await ServiceRun.UntilStoppedAsync(
            database.Settings.WithEnvironment(Features.All),
            parsed.GetRequiredValue(urls),
            (services, address) => PrepareAndAnnounceAsync(services, address, terminal),
            stopSignal.Token
        );
    }

    private async Task PrepareAndAnnounceAsync(IServiceProvider services, string address, Terminal terminal)
    {
        await PrepareAsync(services, ForBrowser(address), terminal);
        terminal.Line(
            $"PvTwin is listening on {address}. "
                + $"Open that in a browser, or try the API at {address}{ApiDocument.PagePath}. Ctrl+C stops it."
        );
    }

    /// <summary>A browser cannot open the address that stands for all interfaces.</summary>
    private static string ForBrowser(string address) =>
        address.Replace("://0.0.0.0", "://localhost").Replace("://[::]", "://localhost");
}
