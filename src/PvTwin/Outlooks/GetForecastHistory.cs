using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public sealed record ForecastHistoryQuery
{
    /// <summary>The <c>next</c> of the previous page.</summary>
    public string? Cursor { get; init; }

    /// <summary>The most months to return, from 1 to 36; 12 if left out.</summary>
    public int? Limit { get; init; }
}

[Tags("Outlooks")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class GetForecastHistoryEndpoint
{
    [WolverineGet(
        "/v1/systems/{id}/forecast-history",
        OperationId = "getForecastHistory",
        Summary = "The forecast as of each month, the latest first"
    )]
    public static Task<Page<PastForecast>> History(
        Readable target,
        Query<ForecastHistoryQuery> query,
        OperationContext context
    ) => GetForecastHistory.RunAsync(target, query.Value, context);
}

/// <summary>Works out the forecast as it would have been in each past month.</summary>
internal static class GetForecastHistory
{
    /// <summary>Pages are short, because each month needs a whole outlook to be worked out.</summary>
    private const int MaxMonthsPerPage = 36;

    private const int DefaultMonthsPerPage = 12;

    public static async Task<Page<PastForecast>> RunAsync(
        Readable target,
        ForecastHistoryQuery query,
        OperationContext context
    )
    {
        var months = query.Limit ?? DefaultMonthsPerPage;
        Require.Between((double)months, min: 1, MaxMonthsPerPage, "limit", OutlookQueryMessages.MonthsPerPageMeaning());
        var paging = new PageQuery { Cursor = query.Cursor, Limit = months };

        var state = await context.Session.LoadStateAsync(target.System, version: null, context.Cancellation);
        var viewpoint = await context.ViewpointTodayAsync(state);
        var allDays = PastForecast.Days(state.Facts, viewpoint.Today);
        var days = paging.PageOf(allDays);

        var forecasts = days.Items.Select(day => ForecastFrom(viewpoint with { AsOf = day }, state));
        return new Page<PastForecast>([.. forecasts], days.Next);
    }

    private static PastForecast ForecastFrom(Viewpoint viewpoint, SystemState state) =>
        PastForecast.Of(new Projection(state, viewpoint).Outlook);
}
