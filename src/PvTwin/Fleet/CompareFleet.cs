using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Fleet;

namespace PvTwin.Fleet;

/// <summary>
/// Compares a fleet's systems with each other. Only those that the caller may read take part, so a comparison tells
/// nothing of anyone else's.
/// </summary>
internal static class CompareFleet
{
    private const int DefaultWeeks = 8;
    private const double DefaultRadiusKm = 50;
    private const double MaxRadiusKm = 300;

    /// <summary>
    /// Each system's yield against its neighbours', the worst first, and those without neighbours last.
    /// </summary>
    public static async Task<Page<FleetYield>> YieldsAsync(Caller caller, YieldsQuery query, OperationContext context)
    {
        Require.Between((double?)query.Weeks, min: 1, WeeklyYields.Weeks, "weeks", FleetListMessages.WholeWeeks());
        Require.Between(query.RadiusKm, min: 1, MaxRadiusKm, "radiusKm", FleetListMessages.Kilometres());

        var systems = await MeteredSystemsAsync(caller, context);
        var comparisons = NeighbourYield.Of(
            systems.ConvertAll(system => system.Yields),
            WeeklyYields.MondayOf(context.Today),
            query.Weeks ?? DefaultWeeks,
            query.RadiusKm ?? DefaultRadiusKm
        );
        var worstFirst = systems
            .Zip(comparisons, (system, comparison) => new FleetYield(system.Id, system.Name, comparison))
            .OrderBy(system => system.Yield?.AdjustedShare ?? double.PositiveInfinity);

        return FleetLists.PageOf(worstFirst, query, query.Format);
    }

    public static async Task<List<BatteryModelFade>> BatteryModelsAsync(Caller caller, OperationContext context)
    {
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter { HasBattery = true }, context);
        var columns = $"{SummarySql.Json("battery")}, {SummarySql.Text("asOf")}::date";
        var batteries = await fleet.SelectAsync(columns, row =>
            (Battery: context.Session.Parse<FleetBattery>(row, 0), AsOf: row.GetFieldValue<DateOnly>(1))
        );
        return [.. BatteryModelFade.Of(batteries)];
    }

    private static async Task<List<MeteredSystem>> MeteredSystemsAsync(Caller caller, OperationContext context)
    {
        var fleet = await FleetSql.OfAsync(caller, new FleetFilter(), context);
        return await fleet.SelectAsync(
            "s.id, s.data ->> 'name', y.data -> 'yields'",
            row => new MeteredSystem(row.GetGuid(0), row.GetString(1), context.Session.Parse<WeeklyYields>(row, 2)),
            join: $"join {Schemas.Data}.mt_doc_yields y on y.id = s.id",
            ending: "order by s.id"
        );
    }

    private sealed record MeteredSystem(Guid Id, string Name, WeeklyYields Yields);
}
