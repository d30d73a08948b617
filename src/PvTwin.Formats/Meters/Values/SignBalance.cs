using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>
/// Tries the house's energy balance with each choice of signs for the signed columns. A choice is a number that has a
/// bit set for each column that it negates.
/// </summary>
internal sealed class SignBalance
{
    /// <summary>A sign is clear if it leaves less than this share of the imbalance that the opposite leaves.</summary>
    private const double ClearlyBetterShare = 0.5;

    private const int MinBinSeconds = 5 * Seconds.PerMinute;
    private const int MaxBins = 100_000;

    /// <summary>For each choice, the absolute imbalances of all bins of time, added up.</summary>
    private readonly List<double> imbalancesKwh;

    private SignBalance(List<double> imbalancesKwh) => this.imbalancesKwh = imbalancesKwh;

    /// <param name="channels">The unsigned channels.</param>
    /// <returns>Null if there is no signed column, or the balance lacks a channel.</returns>
    public static SignBalance? Of(List<ColumnGroup> signed, Dictionary<Channel, IReadOnlyList<Reading>> channels)
    {
        var hasHouse = channels.ContainsKey(Channel.Generation) && channels.ContainsKey(Channel.Consumption);
        var hasSignedGrid = signed.Exists(group => group.Header.Meaning == Meaning.Grid);
        var hasGrid = hasSignedGrid || channels.ContainsKey(Channel.GridImport);
        if (signed.Count == 0 || !hasHouse || !hasGrid)
        {
            return null;
        }

        var bins = Bins.Over(signed.Select(group => group.Readings).Concat(channels.Values));
        var unsignedKwh = SourcesLessSinks(channels, bins);
        var signedKwh = signed.ConvertAll(group => bins.Sums(group.Readings));

        var choices = Enumerable.Range(0, 1 << signed.Count);
        return new SignBalance([.. choices.Select(choice => ImbalanceKwh(choice, unsignedKwh, signedKwh))]);
    }

    /// <param name="column">The index among the signed columns.</param>
    /// <returns>1 or −1; null if the balance closes nearly as well with the other.</returns>
    public int? ClearSignOf(int column)
    {
        var best = imbalancesKwh.IndexOf(imbalancesKwh.Min());
        var withOppositeSign = best ^ (1 << column);
        var isClear = imbalancesKwh[best] < ClearlyBetterShare * imbalancesKwh[withOppositeSign];
        return isClear ? SignIn(best, column) : null;
    }

    private static int SignIn(int choice, int column) => (choice & (1 << column)) == 0 ? 1 : -1;

    private static double[] SourcesLessSinks(Dictionary<Channel, IReadOnlyList<Reading>> channels, Bins bins)
    {
        var kwh = new double[bins.Count];
        foreach (var (channel, readings) in channels.Where(entry => entry.Key != Channel.StateOfCharge))
        {
            var isSource = channel is Channel.Generation or Channel.GridImport or Channel.BatteryDischarge;
            bins.Add(readings, sign: isSource ? 1 : -1, kwh);
        }

        return kwh;
    }

    private static double ImbalanceKwh(int choice, double[] unsignedKwh, List<double[]> signedKwh)
    {
        var totalKwh = 0.0;
        for (var bin = 0; bin < unsignedKwh.Length; bin++)
        {
            var residualKwh = unsignedKwh[bin];
            for (var column = 0; column < signedKwh.Count; column++)
            {
                residualKwh += SignIn(choice, column) * signedKwh[column][bin];
            }

            totalKwh += Math.Abs(residualKwh);
        }

        return totalKwh;
    }

    /// <summary>Equal spans of time. A reading counts in the one in which it starts.</summary>
    private sealed record Bins(long From, long BinSeconds, long Count)
    {
        public static Bins Over(IEnumerable<IReadOnlyList<Reading>> allSeries)
        {
            var series = allSeries.Where(readings => readings.Count > 0).ToList();
            var firstStart = series.Select(readings => readings[0].FromUnixSeconds).DefaultIfEmpty().Min();
            var lastStart = series.Select(readings => readings[^1].FromUnixSeconds).DefaultIfEmpty().Max();

            var spanSeconds = lastStart - firstStart;
            var binSeconds = Math.Max(MinBinSeconds, spanSeconds / MaxBins);
            return new Bins(firstStart, binSeconds, Count: (spanSeconds / binSeconds) + 1);
        }

        public double[] Sums(IReadOnlyList<Reading> readings)
        {
            var sums = new double[Count];
            Add(readings, sign: 1, sums);
            return sums;
        }

        public void Add(IReadOnlyList<Reading> readings, int sign, double[] sums)
        {
            foreach (var reading in readings)
            {
                sums[(reading.FromUnixSeconds - From) / BinSeconds] += sign * reading.Value;
            }
        }
    }
}
