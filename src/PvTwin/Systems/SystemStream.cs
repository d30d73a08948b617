using JasperFx.Events;
using Marten;
using Marten.Services.BatchQuerying;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Outlooks;
using Wolverine;

namespace PvTwin.Systems;

public record WriteQuery
{
    /// <summary>Refuse the write with 409 unless the stream is at this version.</summary>
    public long? ExpectedVersion { get; init; }
}

/// <param name="Version">The stream's version after the write. It is unchanged if the write said nothing new.</param>
public sealed record Recorded(long Version, IReadOnlyList<string> Warnings);

/// <summary>A system's stream, locked until the session ends. Writers take turns, so none is refused for racing another.</summary>
internal sealed class SystemStream
{
    private readonly IDocumentSession session;
    private readonly IEventStream<SystemRecord> stream;

    private SystemStream(IDocumentSession session, IEventStream<SystemRecord> stream, SystemRecord system) =>
        (this.session, this.stream, System, Version) = (session, stream, system, system.StreamVersion);

    /// <summary>As it was when the lock was taken.</summary>
    public SystemRecord System { get; }

    /// <summary>Counting the events appended here.</summary>
    public long Version { get; private set; }

    /// <returns>Null if there is no such system.</returns>
    /// <param name="alsoLoad">Adds queries that run under the lock, in the same round trip.</param>
    public static async Task<SystemStream?> TryLockAsync(
        IDocumentSession session,
        Guid id,
        CancellationToken cancellation,
        Action<IBatchedQuery>? alsoLoad = null
    )
    {
        var batch = session.CreateBatchQuery();
        var fetching = batch.Events.FetchForExclusiveWriting<SystemRecord>(id);
        alsoLoad?.Invoke(batch);
        await batch.Execute(cancellation);
        return await fetching is { Aggregate: { } system } stream ? new SystemStream(session, stream, system) : null;
    }

    public static async Task<SystemStream> LockAsync(
        IDocumentSession session,
        Pushable target,
        WriteQuery write,
        CancellationToken cancellation,
        Action<IBatchedQuery>? alsoLoad = null
    )
    {
        var locked = await TryLockAsync(session, target.System.Id, cancellation, alsoLoad)
            ?? throw SystemAccess.NotFound();
        Refusal.Unless(
            locked.System.OwnerId == target.System.OwnerId,
            StatusCodes.Status409Conflict,
            "The system has just been handed to another owner."
        );
        Refusal.Unless(
            (write.ExpectedVersion ?? locked.Version) == locked.Version,
            StatusCodes.Status409Conflict,
            $"expectedVersion: the stream is at version {locked.Version}, not {write.ExpectedVersion}. Read it again, then repeat the write."
        );
        return locked;
    }

    public void Append(IReadOnlyList<SystemEvent> events)
    {
        if (events.Count > 0)
        {
            stream.AppendMany(events);
            Version += events.Count;
        }
    }

    /// <summary>Appends, and has the system re-projected. An outlook that lacks an earlier such write means that this is on its way.</summary>
    public async Task RecordAsync(
        IReadOnlyList<SystemEvent> events,
        IMessageBus bus,
        ServiceSettings settings,
        CancellationToken cancellation
    )
    {
        var (id, before, asked) = (System.Id, Version, System.LastUnpushedVersion);
        Append(events);
        if (
            Version > before
            && await session
                .Query<StoredOutlook>()
                .AnyAsync(stored => stored.Id == id && stored.StreamVersion >= asked, cancellation)
        )
        {
            await bus.ScheduleAsync(new ReviewWhenQuiet(id, Version), settings.QuietTime);
        }
    }
}
