using System.CommandLine;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Operations;

namespace PvTwin.Cli;

internal sealed class BackupCommand : StoreCommand
{
    private const string Help = "Write all streams, accounts and settings to a file. The service may be running.";

    private readonly Argument<string> backupPath = BackupFileArgument();

    public BackupCommand()
        : base("backup", Help, DatabaseUse.Shared) => Add(backupPath);

    protected override async Task<string> RunAsync(
        ParseResult parsed,
        IDocumentStore store,
        NpgsqlDataSource dataSource
    )
    {
        // The file gets its name only when it is whole, so a failure leaves an earlier backup in place.
        var path = parsed.GetRequiredValue(backupPath);
        var draftPath = $"{path}.{Guid.NewGuid():N}.part";
        try
        {
            var counts = await WriteAsync(draftPath, store, dataSource);
            File.Move(draftPath, path, overwrite: true);
            return $"Saved {counts}. Stored credentials open only with {Secrets.KeyVariable} "
                + $"or the data folder's {Database.SecretKeyFileName}, so keep that too.";
        }
        finally
        {
            File.Delete(draftPath);
        }
    }

    private static async Task<BackupCounts> WriteAsync(string path, IDocumentStore store, NpgsqlDataSource dataSource)
    {
        await using var file = PrivateFile.Create(path);
        var counts = await Backup.WriteAsync(store, dataSource, file, TimeProvider.System.GetUtcNow());
        file.Flush(flushToDisk: true);
        return counts;
    }
}
