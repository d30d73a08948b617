using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Fleet;
using PvTwin.Model.Twin.Outlooks;
using Wolverine.Http;

namespace PvTwin.Fleet;

/// <summary>The sums of the fleet's summaries.</summary>
/// <param name="Unreviewed">Systems that have no figures yet, and so count in no other field.</param>
/// <param name="WithFault">By attention, like the two after it.</param>
public sealed record FleetTotals(
    int Systems,
    int Unreviewed,
    int WithFault,
    int WithDeadlineDue,
    int WithDeadlineAhead,
    int Batteries,
    double PeakKwp,
    double BatteryUsableKwh,
    double AtStakeEur,
    double GenerationKwh,
    double NetCashFlowEur,
    double NextYearEur,
    double NpvEur
);

[Tags("Fleet")]
public static class FleetTotalsEndpoint
{
    [WolverineGet(
        "/v1/fleet/totals",
        OperationId = "getFleetTotals",
        Summary = "The sums over the fleet, or a filtered part of it"
    )]
    [EnableRateLimiting(RateLimits.Heavy)]
    public static Task<FleetTotals> Get(Caller caller, Query<FleetFilter> query, OperationContext context) =>
        SumFleet.RunAsync(caller, query.Value, context);
}

internal static class SumFleet
{
    private static readonly string[] Summed =
    [
        "peakKwp",
        "battery,registeredUsableKwh",
        "atStakeEur",
        "generationKwh",
        "netCashFlowEur",
        "nextYearEur",
        "npvEur",
    ];

    public static async Task<FleetTotals> RunAsync(Caller caller, FleetFilter query, OperationContext context)
    {
        Require.That(
            query is { Cursor: null, Limit: null },
            query.Cursor is null ? "limit" : "cursor",
            "the totals have no pages. Leave it out."
        );
        var fleet = await FleetSql.OfAsync(caller, query, context);
        string[] counted =
        [
            "true",
            "f.id is null",
            .. new[] { Attention.Fault, Attention.Due, Attention.Ahead }.Select(level => $"f.urgency = {(int)level}"),
            $"{FleetSql.Json("battery")} is not null",
        ];
        var columns = counted
            .Select(holds => $"(count(*) filter (where {holds}))::int")
            .Concat(Summed.Select(path => $"coalesce(sum({FleetSql.Number(path)}), 0)"));
        return (await fleet.SelectAsync(string.Join(", ", columns), "", "", row =>
            {
                double Sum(int at) => Rounding.Eur(row.GetDouble(counted.Length + at));
                return new FleetTotals(
                    row.GetInt32(0),
                    row.GetInt32(1),
                    row.GetInt32(2),
                    row.GetInt32(3),
                    row.GetInt32(4),
                    row.GetInt32(5),
                    Sum(0),
                    Sum(1),
                    Sum(2),
                    Sum(3),
                    Sum(4),
                    Sum(5),
                    Sum(6)
                );
            }))[0];
    }
}
