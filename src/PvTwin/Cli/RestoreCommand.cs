using System.CommandLine;
using Marten;
using Npgsql;
using PvTwin.Hosting;
using PvTwin.Operations;

namespace PvTwin.Cli;

internal sealed class RestoreCommand : StoreCommand
{
    private const string Help = "Fill an empty database from a backup, all or nothing. The service must be stopped.";

    private readonly Argument<string> backupPath = BackupFileArgument();

    public RestoreCommand()
        : base("restore", Help, DatabaseUse.Own) => Add(backupPath);

    protected override async Task<string> RunAsync(
        ParseResult parsed,
        IDocumentStore store,
        NpgsqlDataSource dataSource
    )
    {
        await using var file = File.OpenRead(parsed.GetRequiredValue(backupPath));
        var counts = await Restore.ReadAsync(store, dataSource, file);
        return $"Restored {counts}. The service works out the outlooks when it starts.";
    }
}
