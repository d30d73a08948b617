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
/// <param name="ProjectionLagSeconds">The age of the oldest write that no outlook holds yet. Up to an hour is normal where loggers push.</param>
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

    private static readonly string Counts = $"""
        select count(*), count(*) filter (where is_outdated or oldest_unreviewed is not null), count(failed_at), min(oldest_unreviewed),
            ({ReviewBacklog.SweepMessages})
                + ({MessageCounts.DueLocally}),
            ({MessageCounts.Dead})
        from ({ReviewBacklog.Systems}) backlog
        """;

    public static async Task<ServiceStatus> GetAsync(OperationContext context)
    {
        var nightly = await context.Session.LoadAsync<LastNightlyRun>(LastNightlyRun.OnlyId, context.Cancellation);
        var failures = await context
            .Session.Query<ReviewFailure>()
            .OrderByDescending(failure => failure.At)
            .Take(MaxFailures)
            .ToListAsync(context.Cancellation);
        return (
            await context.Session.RowsAsync(
                Counts,
                [Freshness.BuildWith(await context.MarketAsync())],
                row => new ServiceStatus(
                    row.GetInt64(0),
                    row.GetInt64(1),
                    row.GetInt64(2),
                    row.IsDBNull(3)
                        ? 0
                        : Math.Max(0, Math.Round((context.Now - row.GetFieldValue<DateTimeOffset>(3)).TotalSeconds)),
                    row.GetInt64(4),
                    row.GetInt64(5),
                    nightly?.StartedAt,
                    nightly?.Systems,
                    failures
                ),
                context.Cancellation
            )
        )[0];
    }
}
