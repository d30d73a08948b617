using PvTwin.Model.Germany;

namespace PvTwin.Formats.Market;

/// <summary>The tariffs and rates that ship with PvTwin. Each row of the two tables names its source.</summary>
public static class BundledMarketData
{
    public static MarketData Value { get; } =
        new(
            MarketTables.ReadTariffs(BundledTable.Bytes("feed-in-tariffs.csv")),
            MarketTables.ReadRates(BundledTable.Bytes("rates.csv")),
            DayAheadPrices.None
        );
}
