using Marten;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Streams;

namespace PvTwin.InfluxCopy;

/// <summary>Brings one system's copy up to date, and moves its checkpoint.</summary>
internal sealed class SystemCopier(
    InfluxTarget target,
    TargetClient client,
    IDocumentSession session,
    CancellationToken cancellation
)
{
    /// <summary>The types of event that can remove points, so that the copy must be written anew.</summary>
    private static readonly string[] CorrectingEventTypes =
    [
        EventTypes.Names[typeof(EventRetracted)],
        EventTypes.Names[typeof(ImportUndone)],
        EventTypes.Names[typeof(PeriodVoided)],
        EventTypes.Names[typeof(SystemCorrected)],
        EventTypes.Names[typeof(MeterRead)],
    ];

    /// <summary>Updates or erases the copy. An exception is noted in the checkpoint, and then rethrown.</summary>
    public async Task CopyAsync(PendingCopy pending)
    {
        try
        {
            if (pending.WantedMark is null)
            {
                await EraseAsync(pending.Checkpoint.Id);
            }
            else
            {
                await UpdateAsync(pending.Checkpoint, pending.WantedMark);
            }

            await session.SaveChangesAsync(cancellation);
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested)
        {
            // PostgreSQL cannot store a null character.
            var reason = exception.GetBaseException().Message.Replace('\0', '?');
            session.Store(pending.Checkpoint with { LastError = reason });
            await session.SaveChangesAsync(cancellation);
            throw;
        }
    }

    private async Task EraseAsync(Guid systemId)
    {
        await client.DeleteAsync(systemId, cancellation);
        session.Delete<InfluxCheckpoint>(systemId);
    }

    private async Task UpdateAsync(InfluxCheckpoint checkpoint, string wantedMark)
    {
        var systemId = checkpoint.Id;
        var outlook = await session.LoadAsync<StoredOutlook>(systemId, cancellation);
        var system = await session.LoadAsync<SystemRecord>(systemId, cancellation);
        if (outlook is null || system is null)
        {
            return;
        }

        var copiedVersion = checkpoint.StreamVersion;
        if (await MustStartOverAsync(checkpoint))
        {
            await ClearAsync(checkpoint);
            copiedVersion = 0;
        }

        var changed = await ReadingsChangedAsync(systemId, copiedVersion);
        var points = CopyPoints
            .Readings(systemId, changed)
            .Concat(CopyPoints.Totals(systemId, changed))
            .Concat(CopyPoints.Results(outlook, system.Facts().Calendar));
        await client.WriteAsync(points, cancellation);
        session.Store(new InfluxCheckpoint(systemId, system.StreamVersion, wantedMark));
    }

    private async Task<bool> MustStartOverAsync(InfluxCheckpoint checkpoint)
    {
        if (!client.Overwrites || !checkpoint.IsWrittenTo(target))
        {
            return true;
        }

        return await session
            .Events.QueryAllRawEvents()
            .Where(stored => stored.StreamId == checkpoint.Id && stored.Version > checkpoint.StreamVersion)
            .AnyAsync(stored => stored.EventTypeName.IsOneOf(CorrectingEventTypes), cancellation);
    }

    private async Task ClearAsync(InfluxCheckpoint checkpoint)
    {
        // A checkpoint is stored before any point is, so that an erasure after a crash still finds the points.
        session.Store(checkpoint with { Mark = InfluxCheckpoint.NoMark });
        await session.SaveChangesAsync(cancellation);
        await client.DeleteAsync(checkpoint.Id, cancellation);
    }

    private async Task<MeterHistory> ReadingsChangedAsync(Guid systemId, long afterVersion)
    {
        var weeks = await session
            .Query<StoredWeek>()
            .Where(week => week.SystemId == systemId && week.StreamVersion > afterVersion)
            .ToListAsync(cancellation);
        return StoredWeek.Unpack(weeks);
    }
}
