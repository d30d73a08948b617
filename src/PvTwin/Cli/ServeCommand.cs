using System.CommandLine;
using Marten;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Hosting.OpenApi;
using PvTwin.Identity;

namespace PvTwin.Cli;

internal static class ServeCommand
{
    public static Command Serve() =>
        Create(
            "serve",
            "Run the service. ConnectionStrings__PvTwin names a PostgreSQL; without it a private one runs in the data folder. "
                + $"{FirstAdmin.KeyVariable} sets the admin's key; without it one is made and shown once.",
            isDemo: false,
            async (services, address, terminal) =>
            {
                var (store, now) = (
                    services.GetRequiredService<IDocumentStore>(),
                    services.GetRequiredService<TimeProvider>().GetUtcNow()
                );
                var (secret, signInPath) = await FirstAdmin.EnsureAsync(
                    store,
                    EnvironmentVariables.Read(FirstAdmin.KeyVariable),
                    now
                );
                if (secret is not null)
                {
                    terminal.Line($"The admin's API key is shown only this once: {secret}");
                }

                if (signInPath is not null)
                {
                    terminal.Line($"Sign in as the admin, once, within seven days: {Reachable(address)}{signInPath}");
                }
            }
        );

    public static Command Demo() =>
        Create(
            "demo",
            "Run the service on a generated sample fleet, which is made anew at each start.",
            isDemo: true,
            (services, address, terminal) => DemoTour.RunAsync(services, Reachable(address), terminal)
        );

    /// <summary>A browser cannot open the address that stands for all interfaces.</summary>
    private static string Reachable(string address) =>
        address.Replace("://0.0.0.0", "://localhost").Replace("://[::]", "://localhost");

    /// <param name="prepare">Runs once the service has started, and before it takes requests.</param>
    private static Command Create(
        string name,
        string description,
        bool isDemo,
        Func<IServiceProvider, string, Terminal, Task> prepare
    )
    {
        var urls = new Option<string>("--urls")
        {
            Description = "Where to listen; several are separated by semicolons",
            HelpName = "URL",
            DefaultValueFactory = _ =>
                EnvironmentVariables.Read("ASPNETCORE_URLS") ?? $"http://127.0.0.1:{(isDemo ? 5281 : 5280)}",
        };
        var dataDir = Commands.DataDirOption();
        var command = new Command(name, description) { urls, dataDir };
        command.SetAction(async given =>
        {
            var terminal = new Terminal(given);
            using var stop = new StopSignal();
            await using var database = await Database.OpenAsync(
                given.GetValue(dataDir),
                isDemo ? DatabaseUse.Demo : DatabaseUse.Own
            );
            terminal.Line(database.Whereabouts);
            await ServiceRun.UntilStoppedAsync(
                database.Settings.WithEnvironment(Features.All),
                given.GetRequiredValue(urls),
                async (services, address) =>
                {
                    await prepare(services, address, terminal);
                    terminal.Line(
                        $"PvTwin is listening on {address}. Open that in a browser, or try the API at {address}{ApiDocument.PagePath}. Ctrl+C stops it."
                    );
                },
                stop.Token
            );
        });
        return command;
    }
}
