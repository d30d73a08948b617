using System.Diagnostics;
using Marten;
using PvTwin.Formats.Market;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;

namespace PvTwin.Market;

/// <summary>Prices in €/kWh for intervals that follow each other without a gap.</summary>
public sealed record PriceRun(long FromUnixSeconds, int Seconds, List<double> EurPerKwh);

/// <summary>What an operator added to the bundled market data. Later uploads count over earlier ones.</summary>
/// <param name="Id">Counts up from 1.</param>
public sealed record MarketUpload(
    int Id,
    DateTimeOffset At,
    IReadOnlyList<FeedInTier> Tiers,
    IReadOnlyList<DatedRate> Rates,
    IReadOnlyList<PriceRun> Prices
);

/// <param name="Revision">The number of uploads.</param>
public sealed record MarketState(MarketData Data, int Revision);

/// <summary>The market data in force. Another node's upload is seen within a few seconds.</summary>
public sealed class MarketBook(IDocumentStore store)
{
    private static readonly TimeSpan CacheTime = TimeSpan.FromSeconds(3);

    /// <summary>By then every node has looked for an upload.</summary>
    internal static readonly TimeSpan SeenEverywhereAfter = CacheTime + TimeSpan.FromSeconds(1);

    private MarketState known = new(BundledMarketData.Value, 0);
    private long checkedAt;

    public ValueTask<MarketState> CurrentAsync() =>
        checkedAt != 0 && Stopwatch.GetElapsedTime(checkedAt) < CacheTime ? new(known) : new(RefreshAsync());

    public async Task<MarketState> RefreshAsync()
    {
        await using var session = store.QuerySession();
        var state = known;
        if (await session.Query<MarketUpload>().CountAsync() != state.Revision)
        {
            var (bundled, uploads) = (
                BundledMarketData.Value,
                await session.Query<MarketUpload>().OrderBy(upload => upload.Id).ToListAsync()
            );
            var prices = uploads
                .SelectMany(upload => upload.Prices)
                .SelectMany(run =>
                    run.EurPerKwh.Select(
                        (price, index) =>
                            new Reading(
                                run.FromUnixSeconds + ((long)index * run.Seconds),
                                run.FromUnixSeconds + ((index + 1L) * run.Seconds),
                                price
                            )
                    )
                );
            state = new MarketState(
                new MarketData(
                    [.. bundled.FeedInTiers, .. uploads.SelectMany(upload => upload.Tiers)],
                    [.. bundled.AllRates, .. uploads.SelectMany(upload => upload.Rates)],
                    new DayAheadPrices([.. prices])
                ),
                uploads.Count
            );
        }

        lock (store)
        {
            (known, checkedAt) = (state.Revision > known.Revision ? state : known, Stopwatch.GetTimestamp());
            return known;
        }
    }
}
