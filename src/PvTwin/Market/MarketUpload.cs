using PvTwin.Model.Germany;
using PvTwin.Model.Metering;

namespace PvTwin.Market;

/// <summary>What an operator added to the bundled market data. A later upload overrides an earlier one.</summary>
/// <param name="Id">Counts up from 1.</param>
public sealed record MarketUpload(
    int Id,
    DateTimeOffset At,
    IReadOnlyList<FeedInTier> Tiers,
    IReadOnlyList<DatedRate> Rates,
    IReadOnlyList<PriceRun> Prices
);

/// <summary>Prices in €/kWh for intervals of one length that follow each other without a gap.</summary>
/// <param name="Seconds">The length of each interval.</param>
public sealed record PriceRun(long FromUnixSeconds, int Seconds, List<double> EurPerKwh)
{
    private const int PriceDecimals = 6;

    /// <summary>Packs prices into runs, which are much shorter to store than a time for each price.</summary>
    internal static List<PriceRun> Pack(IReadOnlyList<Reading> prices)
    {
        List<PriceRun> runs = [];
        foreach (var price in prices)
        {
            if (runs.Count == 0 || !runs[^1].IsContinuedBy(price))
            {
                runs.Add(new PriceRun(price.FromUnixSeconds, (int)price.Seconds, EurPerKwh: []));
            }

            runs[^1].EurPerKwh.Add(Math.Round(price.Value, PriceDecimals));
        }

        return runs;
    }

    internal IEnumerable<Reading> Unpack() =>
        EurPerKwh.Select((price, index) => new Reading(StartOf(index), StartOf(index + 1), price));

    private bool IsContinuedBy(Reading price) =>
        price.Seconds == Seconds && price.FromUnixSeconds == StartOf(EurPerKwh.Count);

    private long StartOf(int interval) => FromUnixSeconds + ((long)interval * Seconds);
}
