using System.Text.Json;
using JasperFx.Events;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin;

namespace PvTwin.Operations;

/// <summary>Fills an unused database from a backup in one transaction. The events are appended anew, which builds their read models.</summary>
internal static class Restore
{
    private const int LinesPerWrite = 2000;

    private static readonly Dictionary<string, Type> EventsByName = EventTypes.Names.ToDictionary(
        entry => entry.Value,
        entry => entry.Key
    );

    public static async Task<BackupCounts> ReadAsync(IDocumentStore store, NpgsqlDataSource database, Stream file)
    {
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await using var connection = await database.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await using var session = store.LightweightSession(Marten.Services.SessionOptions.ForTransaction(transaction));
        if (await session.Events.QueryAllRawEvents().AnyAsync() || await session.Query<Account>().CountAsync() > 1)
        {
            throw new SetupException(
                "The database already holds systems or accounts. Restore into an empty one, or into a new folder with --data-dir."
            );
        }

        var (counts, documents) = (
            new BackupCounts(),
            StorageLayout.Of(store).Originals.ToDictionary(type => type.Alias, type => type.DocumentType)
        );
        try
        {
            await foreach (var lines in BackupFile.ReadAsync(file).Select(counts.Count).Chunk(LinesPerWrite))
            {
                session.StoreObjects(
                    lines.Where(line => line.Stream is null).Select(line => Parse(line, line.Document, documents))
                );
                foreach (var stream in lines.Where(line => line.Stream is not null).GroupBy(line => line.Stream!.Value))
                {
                    _ =
                        stream.First().Version == 1
                            ? session.Events.StartStream(stream.Key, stream.Select(line => EventOf(session, line)))
                            : session.Events.Append(
                                stream.Key,
                                stream.Last().Version ?? 0,
                                stream.Select(line => EventOf(session, line))
                            );
                }

                await session.SaveChangesAsync();
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or JsonException)
        {
            throw new SetupException(
                $"The file is no whole backup of PvTwin: {fault.Message.TrimEnd('.')}. Nothing was restored."
            );
        }

        session.Store(new Restored(Guid.NewGuid()));
        await session.SaveChangesAsync();
        await transaction.CommitAsync();
        return counts;
    }

    private static object EventOf(IDocumentSession session, BackupLine line)
    {
        IEvent stored = session.Events.BuildEvent(Parse(line, line.Event, EventsByName));
        stored.Timestamp = line.At ?? throw new InvalidDataException("an event has no time");
        return stored;
    }

    private static object Parse(BackupLine line, string? name, Dictionary<string, Type> types) =>
        line.Data?.Deserialize(
            types.GetValueOrDefault(name ?? "")
                ?? throw new InvalidDataException($"it holds '{name}', which only a later version knows"),
            StoredJson.Options
        )
        ?? throw new InvalidDataException($"a line of '{name}' is empty");
}
