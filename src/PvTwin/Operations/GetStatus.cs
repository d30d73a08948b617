using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Access;
using PvTwin.Hosting;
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
    private const int MaxFailures = 100;

    private const string Counts = $"""
        select count(*), count(*) filter (where is_outdated or oldest_unreviewed is not null), count(failed_at), min(oldest_unreviewed),
            ({Backlog.SweepMessages})
                + (select count(*) from {Storage.MessageSchema}.wolverine_incoming_envelopes where status = 'Incoming' and received_at like 'local:%'),
            (select count(*) from {Storage.MessageSchema}.wolverine_dead_letters)
        from ({Backlog.Systems}) backlog
        """;

    [WolverineGet(
        "/v1/status",
        OperationId = "getStatus",
        Summary = "Projection lag, queues, the last nightly run and failing systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static async Task<ServiceStatus> Get(IQuerySession session, World world, CancellationToken cancellation)
    {
        var nightly = await session.LoadAsync<LastNightlyRun>(LastNightlyRun.OnlyId, cancellation);
        var failures = await session
            .Query<ReviewFailure>()
            .OrderByDescending(failure => failure.At)
            .Take(MaxFailures)
            .ToListAsync(cancellation);
        return (
            await session.RowsAsync(
                Counts,
                [StoredOutlook.BuildWith(await world.MarketAsync())],
                row => new ServiceStatus(
                    row.GetInt64(0),
                    row.GetInt64(1),
                    row.GetInt64(2),
                    row.IsDBNull(3)
                        ? 0
                        : Math.Max(0, Math.Round((world.Now - row.GetFieldValue<DateTimeOffset>(3)).TotalSeconds)),
                    row.GetInt64(4),
                    row.GetInt64(5),
                    nightly?.StartedAt,
                    nightly?.Systems,
                    failures
                ),
                cancellation
            )
        )[0];
    }
}
