using Marten;
using PvTwin.Core;
using PvTwin.Formats.Market;

namespace PvTwin.Market;

/// <summary>Adds an admin's files to the market data.</summary>
internal static class MarketOperations
{
    public static Task<MarketView> AddPricesAsync(byte[] file, OperationContext context)
    {
        var prices = PriceRun.Pack(SmardFile.Read(file));
        return AddAsync(EmptyUpload(context.Now) with { Prices = prices }, context);
    }

    public static Task<MarketView> AddTariffsAsync(byte[] file, OperationContext context)
    {
        var tiers = MarketTables.ReadTariffs(file);
        return AddAsync(EmptyUpload(context.Now) with { Tiers = tiers }, context);
    }

    public static Task<MarketView> AddRatesAsync(byte[] file, OperationContext context)
    {
        var rates = MarketTables.ReadRates(file, BundledMarketData.Value);
        return AddAsync(EmptyUpload(context.Now) with { Rates = rates }, context);
    }

    /// <summary>It gets its id when it is stored.</summary>
    private static MarketUpload EmptyUpload(DateTimeOffset now) => new(Id: 0, now, Tiers: [], Rates: [], Prices: []);

    /// <summary>Unlike other operations it commits, as the answer shows the market data with the upload.</summary>
    private static async Task<MarketView> AddAsync(MarketUpload upload, OperationContext context)
    {
        var session = context.Session;
        await session.TakeAdvisoryLockAsync("market", CancellationToken.None);
        var earlierUploads = await session.Query<MarketUpload>().CountAsync();
        session.Insert(upload with { Id = earlierUploads + 1 });

        foreach (var hook in context.Hooks<IMarketChangeHook>())
        {
            await hook.MarketChangedAsync(MarketBook.SeenEverywhereAfter, context);
        }

        await session.SaveChangesAsync();
        return MarketView.Of(await context.Service<MarketBook>().RefreshAsync());
    }
}
