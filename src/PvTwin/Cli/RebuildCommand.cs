using System.CommandLine;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Operations;

namespace PvTwin.Cli;

internal sealed class RebuildCommand() : StoreCommand("rebuild", Help, DatabaseUse.Shared)
{
    private const string Help = "Make the read models anew from the streams. The service may be running.";

    protected override async Task<string> RunAsync(
        ParseResult parsed,
        IDocumentStore store,
        NpgsqlDataSource dataSource
    )
    {
        var progress = new Terminal(parsed).Progress("Rebuilding");
        var (systems, failures) = await Rebuild.RunAsync(store, progress);
        if (failures.Count > 0)
        {
            var reasons = string.Join('\n', failures);
            throw new SetupException($"Rebuilt all but these {failures.Count} of {systems} systems:\n{reasons}");
        }

        return $"Rebuilt {systems} systems. The service works out their outlooks within a minute, or when it starts.";
    }
}
