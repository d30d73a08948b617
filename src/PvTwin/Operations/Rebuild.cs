using Marten;
using PvTwin.Core;
using PvTwin.Outlooks;
using PvTwin.Streams;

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
            $"select stream_id from {Schemas.Data}.mt_events where version = 1 and {StoredEvents.IsOwnEvent}"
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
        await session.QueryAsync<Guid>($"select id from {Schemas.Data}.mt_streams where id = ? for update", id);

        // At once and not with the next save, as the projections build on what they find.
        var layout = StorageLayout.Of(store);
        foreach (var (document, column) in layout.RebuiltTables)
        {
            var table = store.Options.Schema.For(document);
            await session.RowsAsync($"delete from {table} where {column} = $1", [id], _ => 0, CancellationToken.None);
        }

        // The system may have been erased since the streams were listed.
        var events = await session.Events.FetchStreamAsync(id);
        if (events.Count == 0)
        {
            return;
        }

        foreach (var replay in layout.Replays)
        {
            await replay(session, events);
        }

        await session.SaveChangesAsync();
    }
}
