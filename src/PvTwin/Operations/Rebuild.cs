using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Operations;

/// <param name="Systems">How many there are.</param>
/// <param name="Failures">For each that could not be rebuilt, its id and the reason. It stays as it was.</param>
internal sealed record RebuildResult(int Systems, IReadOnlyList<string> Failures);

/// <summary>
/// Makes the read models anew from the streams, one system at a time. Outlooks are dropped, and the next sweep or
/// request works them out again.
/// </summary>
/// <remarks>
/// Marten's own rebuild empties whole tables, and needs the service stopped. This one takes a stream's lock like any
/// writer, so the service can go on.
/// </remarks>
internal static class Rebuild
{
    private const string SystemIdsSql =
        $"select stream_id from {Schemas.Data}.mt_events where version = 1 and {StoredEvents.IsOwnEvent}";

    private const string LockStreamSql = $"select id from {Schemas.Data}.mt_streams where id = ? for update";

    /// <param name="progress">Is told the share that is done, after each system.</param>
    public static async Task<RebuildResult> RunAsync(IDocumentStore store, Action<double> progress)
    {
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await using var session = store.QuerySession();
        var systemIds = await session.QueryAsync<Guid>(SystemIdsSql);

        List<string> failures = [];
        foreach (var (index, systemId) in systemIds.Index())
        {
            try
            {
                await RebuildSystemAsync(store, systemId);
            }
            catch (Exception exception) when (ReviewFailure.IsFault(exception))
            {
                failures.Add($"{systemId}: {exception.GetBaseException().Message}");
            }

            progress((index + 1.0) / systemIds.Count);
        }

        return new RebuildResult(systemIds.Count, failures);
    }

    private static async Task RebuildSystemAsync(IDocumentStore store, Guid systemId)
    {
        await using var session = store.LightweightSession();
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.QueryAsync<Guid>(LockStreamSql, systemId);
        await DeleteReadModelsAsync(store, session, systemId);

        // The system may have been erased since the streams were listed.
        var events = await session.Events.FetchStreamAsync(systemId);
        if (events.Count == 0)
        {
            return;
        }

        foreach (var replay in StorageLayout.Of(store).Replays)
        {
            await replay(session, events);
        }

        await session.SaveChangesAsync();
    }

    /// <summary>Deletes at once and not with the next save, since the projections build on what they find.</summary>
    private static async Task DeleteReadModelsAsync(IDocumentStore store, IDocumentSession session, Guid systemId)
    {
        foreach (var (document, systemColumn) in StorageLayout.Of(store).RebuiltTables)
        {
            var table = store.Options.Schema.For(document);
            await using var delete = new NpgsqlCommand($"delete from {table} where {systemColumn} = $1");
            delete.Parameters.Add(new NpgsqlParameter { Value = systemId });
            await session.ExecuteAsync(delete);
        }
    }
}
