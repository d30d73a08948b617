using System.Data;
using System.Data.Common;
using System.Text.Json;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Streams;

namespace PvTwin.Operations;

/// <summary>What a backup holds.</summary>
internal sealed class BackupCounts
{
    public int Systems { get; private set; }

    public long Events { get; private set; }

    public long Documents { get; private set; }

    public BackupLine Count(BackupLine line)
    {
        Systems += line is { Stream: not null, Version: 1 } ? 1 : 0;
        (Events, Documents) = line.Stream is null ? (Events, Documents + 1) : (Events + 1, Documents);
        return line;
    }

    public override string ToString() => $"{Systems} systems with {Events} events, and {Documents} other records";
}

/// <summary>Copies all that cannot be worked out again, as it stands at one instant, while the service goes on.</summary>
internal static class Backup
{
    private const string Events =
        $"select stream_id, version, type, timestamp, data from {Schemas.Data}.mt_events where {StoredEvents.IsOwnEvent} order by stream_id, version";

    public static async Task<BackupCounts> WriteAsync(
        IDocumentStore store,
        NpgsqlDataSource database,
        Stream file,
        DateTimeOffset now
    )
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead);
        var tables = await RowsAsync(
                connection,
                $"select tablename from pg_tables where schemaname = '{Schemas.Data}'",
                row => row.GetString(0)
            )
            .ToHashSetAsync();
        if (!tables.Contains("mt_events"))
        {
            throw new SetupException("PvTwin has never run on this database, so there is nothing to back up.");
        }

        // A backup does not upgrade the database, which may therefore lack a newer table.
        var documents = StorageLayout
            .Of(store)
            .Originals.Where(type => tables.Contains(type.TableName.Name))
            .ToAsyncEnumerable()
            .SelectMany(type =>
                RowsAsync(
                    connection,
                    $"select data from {type.TableName.QualifiedName} order by id",
                    row => new BackupLine { Document = type.Alias, Data = JsonElement.Parse(row.GetString(0)) }
                )
            );
        var events = RowsAsync(connection, Events, row => new BackupLine
        {
            Stream = row.GetGuid(0),
            Version = row.GetInt64(1),
            Event = row.GetString(2),
            At = row.GetFieldValue<DateTimeOffset>(3),
            Data = JsonElement.Parse(row.GetString(4)),
        });
        var counts = new BackupCounts();
        await BackupFile.WriteAsync(file, now, documents.Concat(events).Select(counts.Count));
        return counts;
    }

    private static async IAsyncEnumerable<T> RowsAsync<T>(
        NpgsqlConnection connection,
        string sql,
        Func<DbDataReader, T> read
    )
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
        await using var rows = await command.ExecuteReaderAsync();
        while (await rows.ReadAsync())
        {
            yield return read(rows);
        }
    }
}
