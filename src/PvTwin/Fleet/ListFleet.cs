using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Fleet;
using PvTwin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Fleet;

/// <summary>Each puts first what an installer looks for: the most urgent, the most euros, the nearest date, the worst battery.</summary>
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

    /// <summary>Only systems for which a new battery pays within this many months; 0 for those where it pays now.</summary>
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
    public static async Task<IResult> List(Caller caller, Query<FleetQuery> query, OperationContext context) =>
        FleetLists.Answer(await ListFleet.PageAsync(caller, query.Value, context), query.Value.Format, "fleet");
}

internal static class ListFleet
{
    public static async Task<Page<FleetItem>> PageAsync(Caller caller, FleetQuery query, OperationContext context)
    {
        Require.Between(
            (double?)query.BatteryPaysWithinMonths,
            0,
            FleetLists.MaxMonths,
            "batteryPaysWithinMonths",
            "whole months"
        );
        var fleet = await FleetSql.OfAsync(caller, query, context);
        var paying = query.BatteryPaysWithinMonths is { } months
            ? $"and {FleetSql.Text("batteryGain,breakEvenOn")} <= {fleet.Value($"{context.Today.AddMonths(months):O}")}"
            : "";
        var rest =
            $"{paying} order by {Order(query.Sort ?? FleetOrder.Attention, query.Reverse == true)} {FleetLists.Window(fleet, query, query.Format)}";
        var ids = FleetLists.Cut(await fleet.SelectAsync("s.id", "", rest, row => row.GetGuid(0)), query, query.Format);

        List<FleetItem> items = [];
        foreach (var part in ids.Items.Chunk(PageQuery.MaxLimit))
        {
            var systems = (await context.Session.LoadManyAsync<SystemRecord>(context.Cancellation, part)).ToDictionary(
                system => system.Id
            );
            var entries = (await context.Session.LoadManyAsync<FleetEntry>(context.Cancellation, part)).ToDictionary(
                entry => entry.Id
            );
            items.AddRange(
                from id in part
                let system = systems.GetValueOrDefault(id)
                let access = system?.PrivilegeOf(caller)
                where access is not null
                let entry = entries.GetValueOrDefault(id)
                select new FleetItem(
                    id,
                    system.Name,
                    access.Value,
                    !Freshness.IsOutOfDate(entry?.Stamp, new OutlookStamp(system.StreamVersion)),
                    entry?.Summary
                )
            );
        }

        return new(items, ids.Next);
    }

    private static string Order(FleetOrder order, bool isReversed)
    {
        var (rising, falling) = isReversed
            ? ("desc nulls last", "asc nulls last")
            : ("asc nulls last", "desc nulls last");
        return order switch
            {
                FleetOrder.Attention => $"f.urgency {falling}, {FleetSql.Number("atStakeEur")} {falling}",
                FleetOrder.AtStake => $"{FleetSql.Number("atStakeEur")} {falling}",
                FleetOrder.NextDeadline => $"{FleetSql.Text("nextDeadline,dueOn")} {rising}",
                FleetOrder.BatteryHealth => $"{FleetSql.Number("battery,stateOfHealth")} {rising}",
                FleetOrder.BatteryGain => $"{FleetSql.Number("batteryGain,gainEur")} {falling}",
                FleetOrder.CommissionedOn => $"{FleetSql.Text("commissionedOn")} {rising}",
                FleetOrder.PeakKwp => $"{FleetSql.Number("peakKwp")} {falling}",
                FleetOrder.Npv => $"{FleetSql.Number("npvEur")} {falling}",
                _ => $"s.search_name {rising}",
            } + ", s.search_name, s.id";
    }
}
