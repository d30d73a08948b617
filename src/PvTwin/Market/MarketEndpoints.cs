using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Market;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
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
    internal static MarketView Of(MarketState market) =>
        new(
            market.Revision,
            market.Data.FeedInTiers.Max(tier => tier.Until),
            [.. market.Data.DayAhead.Years(LocalCalendar.For(null))],
            market.Data.AllRates
        );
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

internal static class MarketOperations
{
    public static Task<MarketView> AddPricesAsync(byte[] file, OperationContext context) =>
        AddAsync(new MarketUpload(0, context.Now, [], [], Runs(SmardFile.Read(file))), context);

    public static Task<MarketView> AddTariffsAsync(byte[] file, OperationContext context) =>
        AddAsync(new MarketUpload(0, context.Now, MarketTables.ReadTariffs(file), [], []), context);

    public static Task<MarketView> AddRatesAsync(byte[] file, OperationContext context) =>
        AddAsync(
            new MarketUpload(0, context.Now, [], MarketTables.ReadRates(file, BundledMarketData.Value), []),
            context
        );

    /// <summary>It commits by itself, as the answer shows the market data with the upload.</summary>
    private static async Task<MarketView> AddAsync(MarketUpload upload, OperationContext context)
    {
        await context.Session.TakeAdvisoryLockAsync("market", CancellationToken.None);
        context.Session.Insert(upload with { Id = await context.Session.Query<MarketUpload>().CountAsync() + 1 });
        foreach (var hook in context.Hooks<IMarketChangeHook>())
        {
            await hook.MarketChangedAsync(MarketBook.SeenEverywhereAfter, context);
        }

        await context.Session.SaveChangesAsync();
        return MarketView.Of(await context.Service<MarketBook>().RefreshAsync());
    }

    private static List<PriceRun> Runs(IReadOnlyList<Reading> prices)
    {
        List<PriceRun> runs = [];
        foreach (var price in prices)
        {
            if (
                runs is not [.., var last]
                || last.Seconds != price.Seconds
                || last.FromUnixSeconds + ((long)last.EurPerKwh.Count * last.Seconds) != price.FromUnixSeconds
            )
            {
                runs.Add(new PriceRun(price.FromUnixSeconds, (int)price.Seconds, []));
            }

            runs[^1].EurPerKwh.Add(Math.Round(price.Value, 6));
        }

        return runs;
    }
}
