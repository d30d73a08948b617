using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Fleet;
using PvTwin.Model.Twin.Alerts;
using Wolverine.Http;

namespace PvTwin.Fleet;

public sealed record DeadlinesQuery : FleetFilter
{
    /// <summary>How far to look ahead; 12 if left out.</summary>
    public int? Months { get; init; }

    public AlertKind? Kind { get; init; }

    public ListFormat? Format { get; init; }
}

public sealed record FleetDeadline(Guid SystemId, string SystemName, AlertKind Kind, DateOnly DueOn, double AmountEur);

[Tags("Fleet")]
public static class DeadlineEndpoints
{
    [WolverineGet(
        "/v1/fleet/deadlines",
        OperationId = "listFleetDeadlines",
        Summary = "The deadlines ahead, the nearest first"
    )]
    [ProducesResponseType<Page<FleetDeadline>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    [EnableRateLimiting(RateLimits.Heavy)]
    public static async Task<IResult> List(Caller caller, Query<DeadlinesQuery> query, OperationContext context) =>
        FleetLists.Answer(await ListDeadlines.PageAsync(caller, query.Value, context), query.Value.Format, "deadlines");
}

internal static class ListDeadlines
{
    public static async Task<Page<FleetDeadline>> PageAsync(
        Caller caller,
        DeadlinesQuery query,
        OperationContext context
    )
    {
        Require.Between((double?)query.Months, 1, FleetLists.MaxMonths, "months", "whole months");
        Require.That(
            query.Kind
                is null
                    or AlertKind.VatSwitch
                    or AlertKind.FeedInExpiry
                    or AlertKind.BatteryWarranty
                    or AlertKind.BatteryReplacement,
            "kind",
            "must be vatSwitch, feedInExpiry, batteryWarranty or batteryReplacement. For faults, filter the fleet's list by alert."
        );
        var (fleet, today) = (await FleetSql.OfAsync(caller, query, context), context.Today);
        var (first, last) = (fleet.Value($"{today:O}"), fleet.Value($"{today.AddMonths(query.Months ?? 12):O}"));
        var rows = await fleet.SelectAsync(
            "s.id, s.data ->> 'name', d",
            "cross join jsonb_array_elements(f.data -> 'deadlines') d",
            $"and {FleetSql.Text("nextDeadline,dueOn")} <= {last} and d ->> 'dueOn' between {first} and {last} "
                + (query.Kind is { } kind ? $"and d ->> 'kind' = {fleet.Word(kind)} " : "")
                + $"order by d ->> 'dueOn', (d -> 'amountEur')::float8 desc, s.id, d ->> 'kind' {FleetLists.Window(fleet, query, query.Format)}",
            row => (Id: row.GetGuid(0), Name: row.GetString(1), Due: context.Session.Parse<Deadline>(row, 2))
        );
        return FleetLists.Cut(
            rows.Select(row => new FleetDeadline(row.Id, row.Name, row.Due.Kind, row.Due.DueOn, row.Due.AmountEur)),
            query,
            query.Format
        );
    }
}
