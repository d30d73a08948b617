using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Fleet;
using Wolverine.Http;

namespace PvTwin.Fleet;

public sealed record YieldsQuery : PageQuery
{
    /// <summary>How many of the last whole weeks to compare, up to 52; 8 if left out.</summary>
    public int? Weeks { get; init; }

    /// <summary>How far away a neighbour may be, up to 300; 50 if left out.</summary>
    public double? RadiusKm { get; init; }

    public ListFormat? Format { get; init; }
}

/// <param name="Yield">Null if no week is metered by both the system and at least three neighbours.</param>
public sealed record FleetYield(Guid SystemId, string SystemName, NeighbourYield? Yield);

public sealed record BatteryModelsQuery(ListFormat? Format = null);

[Tags("Fleet")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ComparisonEndpoints
{
    [WolverineGet(
        "/v1/fleet/yields",
        OperationId = "listFleetYields",
        Summary = "Yield per kWp against neighbours in the same weeks, the worst first"
    )]
    [ProducesResponseType<Page<FleetYield>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> Yields(Caller caller, Query<YieldsQuery> query, OperationContext context)
    {
        var yields = await CompareFleet.YieldsAsync(caller, query.Value, context);
        return FleetLists.Answer(yields, query.Value.Format, "yields");
    }

    [WolverineGet(
        "/v1/fleet/battery-models",
        OperationId = "listBatteryModels",
        Summary = "Measured fade by battery model, against its warranty"
    )]
    [ProducesResponseType<Page<BatteryModelFade>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> BatteryModels(
        Caller caller,
        Query<BatteryModelsQuery> query,
        OperationContext context
    )
    {
        var models = await CompareFleet.BatteryModelsAsync(caller, context);
        return Download.Of(models, query.Value.Format, "battery-models");
    }
}
