using System.CommandLine;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Operations;

namespace PvTwin.Cli;

/// <summary>The commands that work on the database itself. They find it as <c>serve</c> does.</summary>
internal static class StoreCommands
{
    private static readonly Argument<string> BackupPath = new("FILE")
    {
        Description = "The backup, such as pvtwin.jsonl.gz",
    };

    public static Command BackupCommand() =>
        Create(
            new Command("backup", "Write all streams, accounts and settings to a file. The service may be running.")
            {
                BackupPath,
            },
            DatabaseUse.Shared,
            async (given, store, database) =>
            {
                // An earlier backup is replaced only by a whole one.
                var path = given.GetRequiredValue(BackupPath);
                var draft = $"{path}.{Guid.NewGuid():N}.part";
                try
                {
                    BackupCounts counts;
                    await using (var file = PrivateFile.Create(draft))
                    {
                        counts = await Backup.WriteAsync(store, database, file, TimeProvider.System.GetUtcNow());
                        file.Flush(flushToDisk: true);
                    }

                    File.Move(draft, path, overwrite: true);
                    return $"Saved {counts}. Stored credentials open only with {Secrets.KeyVariable} or the data folder's secret.key, so keep that too.";
                }
                finally
                {
                    File.Delete(draft);
                }
            }
        );

    public static Command RestoreCommand() =>
        Create(
            new Command("restore", "Fill an empty database from a backup, all or nothing. The service must be stopped.")
            {
                BackupPath,
            },
            DatabaseUse.Own,
            async (given, store, database) =>
            {
                await using var file = File.OpenRead(given.GetRequiredValue(BackupPath));
                return $"Restored {await Restore.ReadAsync(store, database, file)}. The service works out the outlooks when it starts.";
            }
        );

    public static Command RebuildCommand() =>
        Create(
            new Command("rebuild", "Make the read models anew from the streams. The service may be running."),
            DatabaseUse.Shared,
            async (given, store, _) =>
                await Rebuild.RunAsync(store, new Terminal(given).Progress("Rebuilding")) switch
                {
                    (var systems, []) =>
                        $"Rebuilt {systems} systems. The service works out their outlooks within a minute, or when it starts.",
                    var (systems, faults) => throw new SetupException(
                        $"Rebuilt all but these {faults.Count} of {systems} systems:\n{string.Join('\n', faults)}"
                    ),
                }
        );

    private static Command Create(
        Command command,
        DatabaseUse use,
        Func<ParseResult, IDocumentStore, NpgsqlDataSource, Task<string>> run
    )
    {
        var dataDir = Commands.DataDirOption();
        command.Add(dataDir);
        command.SetAction(async given =>
        {
            var terminal = new Terminal(given);
            await using var database = await Database.OpenAsync(given.GetValue(dataDir), use);
            terminal.Line(database.Whereabouts);
            await using var source = Storage.DataSource(database.Settings);
            await using var store = Storage.Open(source);
            try
            {
                terminal.Line(await run(given, store, source));
            }
            catch (Exception fault) when (Outage.Caused(fault))
            {
                throw new SetupException(
                    $"The database stopped answering: {fault.GetBaseException().Message}. Run the command again."
                );
            }
        });
        return command;
    }
}
