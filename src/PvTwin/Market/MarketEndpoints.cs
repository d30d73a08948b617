using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Access;
using PvTwin.Formats.Market;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Outlooks;
using Wolverine;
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
    public static async Task<MarketView> Get(World world) => MarketView.Of(await world.MarketAsync());

    [WolverinePost(
        "/v1/market/prices",
        OperationId = "importPrices",
        Summary = "Import SMARD's day-ahead prices for all systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Prices(
        Upload upload,
        IDocumentSession session,
        IMessageBus bus,
        MarketBook markets,
        World world
    ) => AddAsync(new MarketUpload(0, world.Now, [], [], Runs(SmardFile.Read(upload.Bytes))), session, bus, markets);

    [WolverinePost(
        "/v1/market/tariffs",
        OperationId = "importTariffs",
        Summary = "Add or replace statutory feed-in tariffs (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Tariffs(
        Upload upload,
        IDocumentSession session,
        IMessageBus bus,
        MarketBook markets,
        World world
    ) =>
        AddAsync(new MarketUpload(0, world.Now, MarketTables.ReadTariffs(upload.Bytes), [], []), session, bus, markets);

    [WolverinePost(
        "/v1/market/rates",
        OperationId = "importRates",
        Summary = "Add or replace rates and yearly figures (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<MarketView> Rates(
        Upload upload,
        IDocumentSession session,
        IMessageBus bus,
        MarketBook markets,
        World world
    ) =>
        AddAsync(
            new MarketUpload(0, world.Now, [], MarketTables.ReadRates(upload.Bytes, BundledMarketData.Value), []),
            session,
            bus,
            markets
        );

    /// <summary>The reviews wait until every node has seen the upload.</summary>
    private static async Task<MarketView> AddAsync(
        MarketUpload upload,
        IDocumentSession session,
        IMessageBus bus,
        MarketBook markets
    )
    {
        await session.TakeTurnAsync("market", CancellationToken.None);
        session.Insert(upload with { Id = await session.Query<MarketUpload>().CountAsync() + 1 });
        await bus.ScheduleAsync(new ReviewOverdue(), TimeSpan.FromSeconds(4));
        await session.SaveChangesAsync();
        return MarketView.Of(await markets.RefreshAsync());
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
