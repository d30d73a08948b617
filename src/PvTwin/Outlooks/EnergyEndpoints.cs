using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public sealed record EnergyQuery : OutlookQuery
{
    /// <summary>Left out, by month.</summary>
    public EnergyStep? By { get; init; }

    /// <summary>Left out, commissioning.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The first day that is left out. By default today; a later day brings in the forecast.</summary>
    public DateOnly? To { get; init; }

    public ListFormat? Format { get; init; }
}

/// <param name="To">The first day that is left out; by default the next.</param>
public sealed record IntervalsQuery(DateOnly From, DateOnly? To = null, ListFormat? Format = null);

[Tags("Readings")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class EnergyEndpoints
{
    [WolverineGet("/v1/systems/{id}/energy", OperationId = "getEnergy", Summary = "Energy by day, month or year")]
    [ProducesResponseType<Page<EnergyItem>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> Get(Readable target, Query<EnergyQuery> query, OperationContext context)
    {
        var periods = await EnergyOperations.PeriodsAsync(target, query.Value, context);
        return Download.Of(periods, query.Value.Format, "energy");
    }

    [WolverineGet(
        "/v1/systems/{id}/energy/intervals",
        OperationId = "getIntervals",
        Summary = "The quarter-hours of some past days, as far as the meters tell"
    )]
    [ProducesResponseType<Page<EnergyInterval>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> Intervals(Readable target, Query<IntervalsQuery> query, OperationContext context)
    {
        var intervals = await EnergyOperations.IntervalsAsync(target, query.Value, context);
        return Download.Of(intervals, query.Value.Format, "intervals");
    }
}
