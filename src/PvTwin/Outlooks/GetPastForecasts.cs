using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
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
    public static Task<PlanAndActual> Compare(Readable target, Query<OutlookQuery> query, OperationContext context) =>
        PastForecastOperations.CompareAsync(target, query.Value, context);

    [WolverineGet(
        "/v1/systems/{id}/forecast-history",
        OperationId = "getForecastHistory",
        Summary = "The forecast as of each month, the latest first"
    )]
    public static Task<Page<PastForecast>> History(
        Readable target,
        Query<ForecastHistoryQuery> query,
        OperationContext context
    ) => PastForecastOperations.HistoryAsync(target, query.Value, context);
}

internal static class PastForecastOperations
{
    public static async Task<PlanAndActual> CompareAsync(
        Readable target,
        OutlookQuery query,
        OperationContext context
    ) => PlanAndActual.Of(await query.ProjectAsync(target, context));

    public static async Task<Page<PastForecast>> HistoryAsync(
        Readable target,
        ForecastHistoryQuery query,
        OperationContext context
    )
    {
        Require.Between(
            (double?)query.Limit,
            1,
            ForecastHistoryQuery.MaxMonths,
            "limit",
            "the number of months on a page"
        );
        var paging = new PageQuery { Cursor = query.Cursor, Limit = query.Limit ?? 12 };
        var state = await context.Session.LoadStateAsync(target.System, null, context.Cancellation);
        var view = new Viewpoint((await context.MarketAsync()).Data, context.TodayOf(state.Facts));
        var days = paging.Cut(PastForecast.Days(state.Facts, view.Today).Skip(paging.Position()));
        return new(
            [.. days.Items.Select(day => PastForecast.Of(new Projection(state, view with { AsOf = day }).Outlook))],
            days.Next
        );
    }
}
