using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Germany;
using Wolverine.Http;

namespace PvTwin.Market;

/// <param name="Revision">The number of uploads so far.</param>
/// <param name="TariffsUntil">The last day of commissioning for which a statutory rate is known.</param>
/// <param name="PriceYears">The day-ahead prices that are known.</param>
public sealed record MarketView(
    int Revision,
    DateOnly TariffsUntil,
    IReadOnlyList<PriceYear> PriceYears,
    IReadOnlyList<DatedRate> Rates
)
{
    internal static MarketView Of(MarketState market)
    {
        var tariffsUntil = market.Data.FeedInTiers.Max(tier => tier.Until);
        var germanCalendar = LocalCalendar.For(null);
        var priceYears = market.Data.DayAhead.Years(germanCalendar);
        return new MarketView(market.Revision, tariffsUntil, [.. priceYears], market.Data.AllRates);
    }
}

[Tags("Market data")]
public static class MarketEndpoints
{
    [WolverineGet(
        "/v1/market",
        OperationId = "getMarket",
        Summary = "The rates and prices in force, with their sources"
    )]
    public static async Task<MarketView> Get(OperationContext context) => MarketView.Of(await context.MarketAsync());

    [WolverinePost(
        "/v1/market/prices",
        OperationId = "importPrices",
        Summary = "Import SMARD's day-ahead prices for all systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Prices(Upload upload, OperationContext context) =>
        MarketOperations.AddPricesAsync(upload.Bytes, context);

    [WolverinePost(
        "/v1/market/tariffs",
        OperationId = "importTariffs",
        Summary = "Add or replace statutory feed-in tariffs (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Tariffs(Upload upload, OperationContext context) =>
        MarketOperations.AddTariffsAsync(upload.Bytes, context);

    [WolverinePost(
        "/v1/market/rates",
        OperationId = "importRates",
        Summary = "Add or replace rates and yearly figures (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Rates(Upload upload, OperationContext context) =>
        MarketOperations.AddRatesAsync(upload.Bytes, context);
}
