using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using Wolverine.Http;

namespace PvTwin.Readings;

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
    public static async Task<IResult> Get(
        Readable target,
        Query<EnergyQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    ) =>
        Download.Of(
            EnergySeries.Of(
                await query.Value.ProjectAsync(target, session, world, cancellation),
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
    public static async Task<IResult> Intervals(
        Readable target,
        Query<IntervalsQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        var (state, from) = (await session.LoadStateAsync(target.System, null, cancellation), query.Value.From);
        var projection = new Projection(
            state,
            new Viewpoint((await world.MarketAsync()).Data, world.TodayOf(state.Facts))
        );
        return Download.Of(
            EnergySeries.Intervals(
                projection,
                state.Readings,
                from,
                query.Value.To ?? (from.Year < 2100 ? from.AddDays(1) : from)
            ),
            query.Value.Format,
            "intervals"
        );
    }
}
