using Marten;
using PvTwin.Hosting;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Outlooks;

/// <summary>Reviews every system. Deadlines come nearer and tariffs end without any event saying so.</summary>
[MessageIdentity("nightlyRun")]
public sealed record NightlyRun;

/// <summary>Reviews the systems that no write has asked for: after pushes, new market data, an upgrade, a rebuild or a failure.</summary>
[MessageIdentity("reviewOverdue")]
public sealed record ReviewOverdue;

/// <param name="Systems">How many it queued.</param>
public sealed record LastNightlyRun(string Id, DateTimeOffset StartedAt, int Systems)
{
    internal const string OnlyId = "last";
}

/// <summary>Each system is one message in the queue that all nodes share, so one that fails holds up no other.</summary>
public static class SweepHandler
{
    /// <summary>A review costs as much as fifty pushes, and a quarter-hour changes no advice. A failed one waits as long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromHours(1);

    public static async Task<OutgoingMessages> Handle(
        NightlyRun _,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var ids = await session.Query<SystemRecord>().Select(system => system.Id).ToListAsync(cancellation);
        session.Store(new LastNightlyRun(LastNightlyRun.OnlyId, world.Now, ids.Count));
        return Shared(ids);
    }

    /// <summary>Nothing is added while an earlier sweep is under way, so the queue holds no system over and over.</summary>
    public static async Task<OutgoingMessages> Handle(
        ReviewOverdue _,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    ) =>
        Shared(
            await session.RowsAsync(
                $"""
                select id from ({Backlog.Systems}) backlog
                where (is_outdated or oldest_unreviewed < $2) and coalesce(failed_at < $2, true) and ({Backlog.SweepMessages}) = 0
                """,
                [StoredOutlook.BuildWith(await world.MarketAsync()), world.Now - Patience],
                row => row.GetGuid(0),
                cancellation
            )
        );

    private static OutgoingMessages Shared(IEnumerable<Guid> ids) =>
        [.. ids.Select(id => new ReviewSystem(id).ToEndpoint(Messaging.SweepQueue))];
}
