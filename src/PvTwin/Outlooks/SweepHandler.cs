using Marten;
using PvTwin.Core;
using PvTwin.Market;
using PvTwin.Streams;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Outlooks;

/// <summary>Reviews every system. Deadlines come nearer and tariffs end without any event saying so.</summary>
[MessageIdentity("nightlyRun")]
public sealed record NightlyRun;

/// <summary>
/// Reviews the systems that no write has asked for: after pushes, new market data, an upgrade, a rebuild or a failure.
/// </summary>
[MessageIdentity("reviewOverdue")]
public sealed record ReviewOverdue;

/// <summary>When the nightly run last started.</summary>
/// <param name="Systems">The number of systems that it queued for review.</param>
public sealed record LastNightlyRun(string Id, DateTimeOffset StartedAt, int Systems)
{
    internal const string OnlyId = "last";
}

/// <summary>
/// Queues reviews of many systems. Each is one message in the queue that all nodes share, so one that fails holds up no
/// other.
/// </summary>
public static class SweepHandler
{
    /// <summary>
    /// How long pushed readings wait for a review, and a failed review for its next try. A review costs as much as
    /// fifty pushes, and one more quarter-hour of readings changes no advice.
    /// </summary>
    private static readonly TimeSpan OverdueAfter = TimeSpan.FromHours(1);

    public static async Task<OutgoingMessages> Handle(NightlyRun _, OperationContext context)
    {
        var ids = await context
            .Session.Query<SystemRecord>()
            .Select(system => system.Id)
            .ToListAsync(context.Cancellation);
        context.Session.Store(new LastNightlyRun(LastNightlyRun.OnlyId, context.Now, ids.Count));
        return ReviewsInSharedQueue(ids);
    }

    /// <summary>
    /// Queues the overdue reviews, unless an earlier sweep is still under way and may hold the same systems.
    /// </summary>
    public static async Task<OutgoingMessages> Handle(ReviewOverdue _, OperationContext context)
    {
        var query = $"""
            select id from ({ReviewBacklog.Systems}) backlog
            where (is_outdated or oldest_unreviewed < $2)
              and coalesce(failed_at < $2, true)
              and ({ReviewBacklog.SweepMessages}) = 0
            """;
        var build = Freshness.BuildWith(await context.MarketAsync());
        var overdue = await context.Session.RowsAsync(
            query,
            [build, context.Now - OverdueAfter],
            row => row.GetGuid(0),
            context.Cancellation
        );
        return ReviewsInSharedQueue(overdue);
    }

    private static OutgoingMessages ReviewsInSharedQueue(IEnumerable<Guid> ids) =>
        [.. ids.Select(id => new ReviewSystem(id).ToEndpoint(ReviewQueues.Sweep))];
}
