using Marten;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public sealed record ForecastHistoryQuery
{
    /// <summary>Each month costs a whole outlook.</summary>
    internal const int MaxMonths = 36;

    /// <summary>The <c>next</c> of the previous page.</summary>
    public string? Cursor { get; init; }

    /// <summary>The most months to return, from 1 to 36; 12 if left out.</summary>
    public int? Limit { get; init; }
}

[Tags("Outlooks")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class PastForecastEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/plan-and-actual",
        OperationId = "getPlanAndActual",
        Summary = "Today's outlook against the first, by cause"
    )]
    public static async Task<PlanAndActual> Compare(
        Readable target,
        Query<OutlookQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    ) => PlanAndActual.Of(await query.Value.ProjectAsync(target, session, world, cancellation));

    [WolverineGet(
        "/v1/systems/{id}/forecast-history",
        OperationId = "getForecastHistory",
        Summary = "The forecast as of each month, the latest first"
    )]
    public static async Task<Page<PastForecast>> History(
        Readable target,
        Query<ForecastHistoryQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        Require.Between(
            (double?)query.Value.Limit,
            1,
            ForecastHistoryQuery.MaxMonths,
            "limit",
            "the number of months on a page"
        );
        var paging = new PageQuery { Cursor = query.Value.Cursor, Limit = query.Value.Limit ?? 12 };
        var state = await session.LoadStateAsync(target.System, null, cancellation);
        var view = new Viewpoint((await world.MarketAsync()).Data, world.TodayOf(state.Facts));
        var days = paging.Cut(PastForecast.Days(state.Facts, view.Today).Skip(paging.Position()));
        return new(
            [.. days.Items.Select(day => PastForecast.Of(new Projection(state, view with { AsOf = day }).Outlook))],
            days.Next
        );
    }
}
