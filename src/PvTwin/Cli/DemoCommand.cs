using PvTwin.Hosting;

namespace PvTwin.Cli;

internal sealed class DemoCommand() : ServiceCommand("demo", Help, DefaultUrl, DatabaseUse.Demo)
{
    private const string Help = "Run the service on a generated sample fleet, which is made anew at each start.";

    /// <summary>A port of its own lets the demo run beside the real service.</summary>
    private const string DefaultUrl = "http://127.0.0.1:5281";

    protected override Task PrepareAsync(IServiceProvider services, string address, Terminal terminal) =>
        new DemoTour(services, address, terminal).RunAsync();
}
