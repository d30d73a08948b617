using System.Text.Json;
using JasperFx.Events;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin;
using SessionOptions = Marten.Services.SessionOptions;

namespace PvTwin.Operations;

/// <summary>
/// Fills an unused database from a backup, in one transaction. The events are appended anew, which builds their read
/// models.
/// </summary>
internal static class Restore
{
    private const int LinesPerBatch = 2000;

    /// <summary>The first start of the service makes the admin's account.</summary>
    private const int AccountsInUnusedDatabase = 1;

    private static readonly Dictionary<string, Type> EventTypesByName = EventTypes.Names.ToDictionary(
        entry => entry.Value,
        entry => entry.Key
    );

    public static async Task<BackupCounts> ReadAsync(IDocumentStore store, NpgsqlDataSource dataSource, Stream file)
    {
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await using var connection = await dataSource.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await using var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        await RequireUnusedAsync(session);

        var counts = new BackupCounts();
        try
        {
            await StoreAllAsync(session, counts.Counting(BackupFile.ReadAsync(file)));
        }
        catch (Exception exception) when (exception is InvalidDataException or JsonException)
        {
            var cause = exception.Message.TrimEnd('.');
            throw new SetupException($"The file is no whole backup of PvTwin: {cause}. Nothing was restored.");
        }

        session.Store(new Restored(Guid.NewGuid()));
        await session.SaveChangesAsync();
        await transaction.CommitAsync();
        return counts;
    }

    private static async Task RequireUnusedAsync(IDocumentSession session)
    {
        var hasEvents = await session.Events.QueryAllRawEvents().AnyAsync();
        var accounts = await session.Query<Account>().CountAsync();
        if (hasEvents || accounts > AccountsInUnusedDatabase)
        {
            throw new SetupException(
                "The database already holds systems or accounts. "
                    + "Restore into an empty one, or into a new folder with --data-dir."
            );
        }
    }

    private static async Task StoreAllAsync(IDocumentSession session, IAsyncEnumerable<BackupLine> lines)
    {
        var originals = StorageLayout.Of(session.DocumentStore).Originals;
        var documentTypesByName = originals.ToDictionary(type => type.Alias, type => type.DocumentType);

        await foreach (var batch in lines.Chunk(LinesPerBatch))
        {
            var documentLines = batch.Where(line => !line.IsEvent);
            session.StoreObjects(documentLines.Select(line => Parse(line, line.Document, documentTypesByName)));

            var eventLines = batch.Where(line => line.IsEvent);
            foreach (var stream in eventLines.GroupBy(line => line.Stream!.Value))
            {
                AppendEvents(session, stream.Key, [.. stream]);
            }

            await session.SaveChangesAsync();
        }
    }

    /// <param name="lines">A stream's next events. Its earlier ones may have been in an earlier batch.</param>
    private static void AppendEvents(IDocumentSession session, Guid streamId, List<BackupLine> lines)
    {
        var events = lines.Select(line => EventOf(session, line));
        if (lines[0].StartsStream)
        {
            session.Events.StartStream(streamId, events);
        }
        else
        {
            var versionAfterAppend = lines[^1].Version ?? 0;
            session.Events.Append(streamId, versionAfterAppend, events);
        }
    }

    /// <summary>The event, with the time at which it was first recorded.</summary>
    private static object EventOf(IDocumentSession session, BackupLine line)
    {
        IEvent stored = session.Events.BuildEvent(Parse(line, line.Event, EventTypesByName));
        stored.Timestamp = line.At ?? throw new InvalidDataException("an event has no time");
        return stored;
    }

    private static object Parse(BackupLine line, string? typeName, Dictionary<string, Type> typesByName)
    {
        if (line.Data is not { } data)
        {
            throw EmptyLine(typeName);
        }

        if (!typesByName.TryGetValue(typeName ?? "", out var type))
        {
            throw new InvalidDataException($"it holds '{typeName}', which only a later version knows");
        }

        return data.Deserialize(type, StoredJson.Options) ?? throw EmptyLine(typeName);
    }

    private static InvalidDataException EmptyLine(string? typeName) => new($"a line of '{typeName}' is empty");
}
