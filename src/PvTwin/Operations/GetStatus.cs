using System.Data;
using System.Data.Common;
using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Market;
using PvTwin.Outlooks;
using Wolverine.Http;

namespace PvTwin.Operations;

/// <summary>How the background work of all nodes stands.</summary>
/// <param name="SystemsBehind">Those whose stored outlook lacks a write, or is from other code or market data.</param>
/// <param name="ProjectionLagSeconds">
/// The age of the oldest write that no outlook holds yet. Up to an hour is normal where loggers push.
/// </param>
/// <param name="QueuedMessages">Those that are due and not done.</param>
/// <param name="DeadMessages">Those that were given up after a fault.</param>
/// <param name="Failures">The latest 100 of the <paramref name="SystemsFailing"/>.</param>
public sealed record ServiceStatus(
    long Systems,
    long SystemsBehind,
    long SystemsFailing,
    double ProjectionLagSeconds,
    long QueuedMessages,
    long DeadMessages,
    DateTimeOffset? LastNightlyRunAt,
    int? LastNightlyRunSystems,
    IReadOnlyList<ReviewFailure> Failures
);

[Tags("Service")]
public static class StatusEndpoint
{
    [WolverineGet(
        "/v1/status",
        OperationId = "getStatus",
        Summary = "Projection lag, queues, the last nightly run and failing systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<ServiceStatus> Get(OperationContext context) => StatusOperations.GetAsync(context);
}

internal static class StatusOperations
{
    private const int MaxFailures = 100;

    private static readonly string CountsSql = $"""
        select count(*) as systems,
            count(*) filter (where is_outdated or oldest_unreviewed is not null) as systems_behind,
            count(failed_at) as systems_failing,
            min(oldest_unreviewed) as oldest_unreviewed,
            ({ReviewBacklog.SweepMessages}) + ({MessageCounts.DueLocally}) as queued_messages,
            ({MessageCounts.Dead}) as dead_messages
        from ({ReviewBacklog.Systems}) backlog
        """;

    public static async Task<ServiceStatus> GetAsync(OperationContext context)
    {
        var session = context.Session;
        var nightlyRun = await session.LoadAsync<LastNightlyRun>(LastNightlyRun.OnlyId, context.Cancellation);

        var latestFailures = session.Query<ReviewFailure>().OrderByDescending(failure => failure.At).Take(MaxFailures);
        var failures = await latestFailures.ToListAsync(context.Cancellation);

        var currentBuild = Freshness.BuildWith(await context.MarketAsync());
        var rows = await session.RowsAsync(CountsSql, [currentBuild], ReadStatus, context.Cancellation);
        return rows.Single();

        ServiceStatus ReadStatus(DbDataReader counts) =>
            new(
                Systems: counts.GetInt64("systems"),
                SystemsBehind: counts.GetInt64("systems_behind"),
                SystemsFailing: counts.GetInt64("systems_failing"),
                ProjectionLagSeconds: LagSeconds(counts, context.Now),
                QueuedMessages: counts.GetInt64("queued_messages"),
                DeadMessages: counts.GetInt64("dead_messages"),
                LastNightlyRunAt: nightlyRun?.StartedAt,
                LastNightlyRunSystems: nightlyRun?.Systems,
                Failures: failures
            );
    }

    private static double LagSeconds(DbDataReader counts, DateTimeOffset now)
    {
        var column = counts.GetOrdinal("oldest_unreviewed");
        if (counts.IsDBNull(column))
        {
            return 0;
        }

        var lag = now - counts.GetFieldValue<DateTimeOffset>(column);
        return Math.Max(0, Math.Round(lag.TotalSeconds));
    }
}
