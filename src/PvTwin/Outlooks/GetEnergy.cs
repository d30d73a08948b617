using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Market;
using PvTwin.Model.Metering;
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
    public static async Task<IResult> Get(Readable target, Query<EnergyQuery> query, OperationContext context) =>
        Download.Of(
            EnergySeries.Of(
                await query.Value.ProjectAsync(target, context),
                query.Value.By ?? EnergyStep.Month,
                query.Value.From,
                query.Value.To
            ),
            query.Value.Format,
            "energy"
        );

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
        var (from, to, format) = query.Value;
        var energy = await SystemEnergy.LoadAsync(target, asOf: null, context);
        return Download.Of(
            energy.Intervals(from, to ?? (from.Year < 2100 ? from.AddDays(1) : from)),
            format,
            "intervals"
        );
    }
}

/// <summary>A system's energy at any step, from one projection.</summary>
internal sealed class SystemEnergy(Projection projection, MeterHistory readings)
{
    /// <param name="asOf">Null for today.</param>
    public static async Task<SystemEnergy> LoadAsync(Readable target, DateOnly? asOf, OperationContext context)
    {
        var state = await context.Session.LoadStateAsync(target.System, version: null, context.Cancellation);
        var market = await context.MarketAsync();
        var viewpoint = new Viewpoint(market.Data, context.TodayOf(state.Facts)) { AsOf = asOf };
        return new SystemEnergy(new Projection(state, viewpoint), state.Readings);
    }

    public IReadOnlyList<EnergyItem> Periods(EnergyStep step, DateOnly? from, DateOnly? to) =>
        EnergySeries.Of(projection, step, from, to);

    public IReadOnlyList<EnergyInterval> Intervals(DateOnly from, DateOnly to) =>
        EnergySeries.Intervals(projection, readings, from, to);
}
