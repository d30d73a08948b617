using PvTwin.Core;

namespace PvTwin.Market;

/// <summary>Tariffs, rates and prices, which all systems share.</summary>
internal sealed class MarketFeature : Feature
{
    public override void AddServices(IServiceCollection services, ServiceSettings settings) =>
        services.AddSingleton<MarketBook>();

    public override void AddStorage(StorageLayout storage) => storage.Original<MarketUpload>("market_upload");
}

/// <summary>Reacts to new market data.</summary>
internal interface IMarketChangeHook
{
    /// <param name="seenEverywhereAfter">The time until every node works with the new data.</param>
    Task MarketChangedAsync(TimeSpan seenEverywhereAfter, OperationContext context);
}

internal static class CurrentMarket
{
    public static ValueTask<MarketState> MarketAsync(this OperationContext context) =>
        context.Service<MarketBook>().CurrentAsync();
}
