using Marten;
using PvTwin.Core;
using PvTwin.Outlooks;

namespace PvTwin.InfluxCopy;

/// <summary>A system whose copy is behind.</summary>
/// <param name="WantedMark">The mark that a current copy would have; null if the system is erased.</param>
internal sealed record PendingCopy(InfluxCheckpoint Checkpoint, string? WantedMark);

/// <summary>Finds the systems whose copy is behind, by comparing each with its checkpoint.</summary>
internal static class CopyBacklog
{
    /// <returns>
    /// Erased systems first. Those whose last copy failed come last, so one that the server refuses holds up no other.
    /// </returns>
    public static async Task<List<PendingCopy>> LoadAsync(
        IQuerySession session,
        InfluxTarget target,
        CancellationToken cancellation
    )
    {
        var checkpoints = await session.Query<InfluxCheckpoint>().ToListAsync(cancellation);
        var streamVersions = await StreamVersionsAsync(session, cancellation);
        var outlooks = await OutlookStampsAsync(session, cancellation);

        var erased = checkpoints
            .Where(checkpoint => !streamVersions.ContainsKey(checkpoint.Id))
            .Select(checkpoint => new PendingCopy(checkpoint, WantedMark: null));

        var checkpointsById = checkpoints.ToDictionary(checkpoint => checkpoint.Id);
        List<PendingCopy> changed = [];
        foreach (var (systemId, outlook) in outlooks)
        {
            var checkpoint = checkpointsById.GetValueOrDefault(systemId) ?? InfluxCheckpoint.BeforeFirstCopy(systemId);
            var wantedMark = InfluxCheckpoint.MarkOf(target, streamVersions.GetValueOrDefault(systemId), outlook);
            if (checkpoint.Mark != wantedMark)
            {
                changed.Add(new PendingCopy(checkpoint, wantedMark));
            }
        }

        return [.. erased, .. changed.OrderBy(pending => pending.Checkpoint.LastError is not null)];
    }

    private static async Task<Dictionary<Guid, long>> StreamVersionsAsync(
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var rows = await session.RowsAsync(
            $"select id, version from {Schemas.Data}.mt_streams join {Schemas.Data}.mt_doc_system using (id)",
            values: [],
            row => KeyValuePair.Create(row.GetGuid(0), row.GetInt64(1)),
            cancellation
        );
        return rows.ToDictionary();
    }

    private static async Task<List<(Guid SystemId, OutlookStamp Stamp)>> OutlookStampsAsync(
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var rows = await session
            .Query<StoredOutlook>()
            .Select(outlook => new
            {
                outlook.Id,
                outlook.StreamVersion,
                outlook.MadeOn,
                outlook.Build,
            })
            .ToListAsync(cancellation);
        return [.. rows.Select(row => (row.Id, new OutlookStamp(row.StreamVersion, row.Build, row.MadeOn)))];
    }
}
