using Marten;
using PvTwin.Hosting;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Systems;

namespace PvTwin.Operations;

/// <summary>
/// Makes the read models anew from the streams. Marten's own rebuild empties whole tables and needs the service stopped. This one
/// takes a stream's lock like any writer, so the service can go on. The outlook is dropped, and the next sweep or request works it out.
/// </summary>
internal static class Rebuild
{
    /// <returns>How many systems there are, and why any could not be rebuilt. Those stay as they were.</returns>
    public static async Task<(int Systems, List<string> Faults)> RunAsync(IDocumentStore store, Action<double> progress)
    {
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await using var listing = store.QuerySession();
        var ids = await listing.QueryAsync<Guid>(
            $"select stream_id from {Storage.Schema}.mt_events where version = 1 and {Storage.IsOwnEvent}"
        );
        List<string> faults = [];
        foreach (var (index, id) in ids.Index())
        {
            try
            {
                await RefoldAsync(store, id);
            }
            catch (Exception fault) when (ReviewFailure.IsFault(fault))
            {
                faults.Add($"{id}: {fault.GetBaseException().Message}");
            }

            progress((index + 1.0) / ids.Count);
        }

        return (ids.Count, faults);
    }

    private static async Task RefoldAsync(IDocumentStore store, Guid id)
    {
        await using var session = store.LightweightSession();
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.QueryAsync<Guid>($"select id from {Storage.Schema}.mt_streams where id = ? for update", id);

        // At once and not with the next save, as the projections build on what they find.
        foreach (
            var (table, column) in new[]
            {
                ("system", "id"),
                ("outlook", "id"),
                ("review_failure", "id"),
                ("week", "system_id"),
                ("import", "system_id"),
            }
        )
        {
            await session.RowsAsync(
                $"delete from {Storage.Schema}.mt_doc_{table} where {column} = $1",
                [id],
                _ => 0,
                CancellationToken.None
            );
        }

        var (events, records) = (await session.Events.FetchStreamAsync(id), new SystemRecordProjection());
        if (events.Aggregate((SystemRecord?)null, (system, stored) => records.Evolve(system, id, stored)) is { } record)
        {
            session.Store(record);
            await new StoredWeekProjection().ApplyAsync(session, events, CancellationToken.None);
            await new StoredImportProjection().ApplyAsync(session, events, CancellationToken.None);
            await session.SaveChangesAsync();
        }
    }
}
