using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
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

/// <param name="Yield">Null without a week that it and three neighbours all metered.</param>
public sealed record FleetYield(Guid SystemId, string SystemName, NeighbourYield? Yield);

public sealed record BatteryModelsQuery(ListFormat? Format = null);

/// <summary>Only systems that the caller may read are compared, so a comparison tells nothing of anyone else's.</summary>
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
    public static async Task<IResult> Yields(Caller caller, Query<YieldsQuery> query, OperationContext context) =>
        FleetLists.Answer(await CompareFleet.YieldsAsync(caller, query.Value, context), query.Value.Format, "yields");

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
    ) => Download.Of(await CompareFleet.BatteryModelsAsync(caller, context), query.Value.Format, "battery-models");
}

internal static class CompareFleet
{
    public static async Task<Page<FleetYield>> YieldsAsync(Caller caller, YieldsQuery query, OperationContext context)
    {
        Require.Between((double?)query.Weeks, 1, WeeklyYields.Weeks, "weeks", "whole weeks");
        Require.Between(query.RadiusKm, 1, 300, "radiusKm", "kilometres");
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter(), context);
        var systems = await fleet.SelectAsync(
            "s.id, s.data ->> 'name', y.data -> 'yields'",
            $"join {Schemas.Data}.mt_doc_yields y on y.id = s.id",
            "order by s.id",
            row => (Id: row.GetGuid(0), Name: row.GetString(1), Yields: context.Session.Parse<WeeklyYields>(row, 2))
        );
        var compared = NeighbourYield.Of(
            systems.ConvertAll(system => system.Yields),
            WeeklyYields.MondayOf(context.Today),
            query.Weeks ?? 8,
            query.RadiusKm ?? 50
        );
        var worstFirst = systems
            .Zip(compared, (system, yield) => new FleetYield(system.Id, system.Name, yield))
            .OrderBy(system => system.Yield?.AdjustedShare ?? double.PositiveInfinity);
        return FleetLists.Cut(
            worstFirst.Skip(query.Format == ListFormat.Csv ? 0 : query.Position()),
            query,
            query.Format
        );
    }

    public static async Task<List<BatteryModelFade>> BatteryModelsAsync(Caller caller, OperationContext context)
    {
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter { HasBattery = true }, context);
        return
        [
            .. BatteryModelFade.Of(
                await fleet.SelectAsync($"{FleetSql.Json("battery")}, {FleetSql.Text("asOf")}::date", "", "", row =>
                    (context.Session.Parse<FleetBattery>(row, 0), row.GetFieldValue<DateOnly>(1))
                )
            ),
        ];
    }
}
