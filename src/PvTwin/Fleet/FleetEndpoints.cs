using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Fleet;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Fleet;

/// <summary>
/// Each puts first what an installer looks for: the most urgent, the most euros, the nearest date, the worst battery.
/// </summary>
public enum FleetOrder
{
    /// <summary>Then by the euros at stake.</summary>
    Attention,
    AtStake,
    NextDeadline,
    BatteryHealth,
    BatteryGain,
    Name,
    CommissionedOn,
    PeakKwp,
    Npv,
}

public sealed record FleetQuery : FleetFilter
{
    /// <summary>Left out, <c>attention</c>. Systems without the figure come last.</summary>
    public FleetOrder? Sort { get; init; }

    public bool? Reverse { get; init; }

    /// <summary>
    /// Only systems for which a new battery pays within this many months; 0 for those where it pays now.
    /// </summary>
    public int? BatteryPaysWithinMonths { get; init; }

    /// <summary>As <c>csv</c>, the list comes whole, not by pages.</summary>
    public ListFormat? Format { get; init; }
}

/// <param name="IsCurrent">False while the latest writes are still being worked in.</param>
/// <param name="Summary">Null until the system's first review.</param>
public sealed record FleetItem(Guid Id, string Name, Privilege Access, bool IsCurrent, FleetSummary? Summary);

[Tags("Fleet")]
public static class FleetEndpoints
{
    [WolverineGet(
        "/v1/fleet",
        OperationId = "listFleet",
        Summary = "The systems that the caller may read, what needs attention first"
    )]
    [ProducesResponseType<Page<FleetItem>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    [EnableRateLimiting(RateLimits.Heavy)]
    public static async Task<IResult> List(Caller caller, Query<FleetQuery> query, OperationContext context)
    {
        var systems = await ListFleet.PageAsync(caller, query.Value, context);
        return FleetLists.Answer(systems, query.Value.Format, "fleet");
    }
}
