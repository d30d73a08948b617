using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Fleet;
using Wolverine;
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
    public static async Task<IResult> Yields(
        Caller caller,
        Query<YieldsQuery> query,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) =>
        FleetLists.Answer(
            await YieldsAsync(caller, query.Value, session, bus, world, cancellation),
            query.Value.Format,
            "yields"
        );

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
        IQuerySession session,
        IMessageBus bus,
        CancellationToken cancellation
    ) =>
        Download.Of(await BatteryModelsAsync(caller, session, bus, cancellation), query.Value.Format, "battery-models");

    internal static async Task<Page<FleetYield>> YieldsAsync(
        Caller caller,
        YieldsQuery query,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        Require.Between((double?)query.Weeks, 1, WeeklyYields.Weeks, "weeks", "whole weeks");
        Require.Between(query.RadiusKm, 1, 300, "radiusKm", "kilometres");
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter(), session, bus, cancellation);
        var systems = await fleet.SelectAsync(
            "s.id, s.data ->> 'name', y.data -> 'yields'",
            $"join {Storage.Schema}.mt_doc_yields y on y.id = s.id",
            "order by s.id",
            row => (Id: row.GetGuid(0), Name: row.GetString(1), Yields: session.Parse<WeeklyYields>(row, 2)),
            cancellation
        );
        var compared = NeighbourYield.Of(
            systems.ConvertAll(system => system.Yields),
            WeeklyYields.MondayOf(world.Today),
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

    internal static async Task<List<BatteryModelFade>> BatteryModelsAsync(
        Caller caller,
        IQuerySession session,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter { HasBattery = true }, session, bus, cancellation);
        return
        [
            .. BatteryModelFade.Of(
                await fleet.SelectAsync(
                    $"{FleetSql.Json("battery")}, {FleetSql.Text("asOf")}::date",
                    "",
                    "",
                    row => (session.Parse<FleetBattery>(row, 0), row.GetFieldValue<DateOnly>(1)),
                    cancellation
                )
            ),
        ];
    }
}
