namespace PvTwin.Model.Twin.Outlooks;

/// <summary>One outcome in ten lies below <c>p10</c>, half lie below <c>p50</c>, and one in ten lies above <c>p90</c>.</summary>
public sealed record Percentiles(double P10, double P50, double P90)
{
    /// <summary>The 90th percentile of the standard normal distribution.</summary>
    internal const double Errors = 1.2816;

    internal static Percentiles Around(double mean, double error, Func<double, double> round) =>
        new(round(mean - (Errors * error)), round(mean), round(mean + (Errors * error)));

    internal static Percentiles OfEur(IEnumerable<double> outcomes)
    {
        double[] sorted = [.. outcomes];
        Array.Sort(sorted);
        double At(double share) => Rounding.Eur(Statistics.Quantile(sorted, share));
        return new(At(0.1), At(0.5), At(0.9));
    }
}

/// <summary>The same for a day, from early to late. Null stands for never.</summary>
public sealed record DatePercentiles(DateOnly? P10, DateOnly? P50, DateOnly? P90)
{
    internal static DatePercentiles Of(IEnumerable<DateOnly?> outcomes)
    {
        List<DateOnly?> sorted = [.. outcomes.OrderBy(day => day ?? DateOnly.MaxValue)];
        return new(sorted[sorted.Count / 10], sorted[sorted.Count / 2], sorted[sorted.Count - 1 - (sorted.Count / 10)]);
    }
}

/// <summary>How far the figures may move with weather, prices, consumption and ageing, and with what the readings leave open.</summary>
/// <param name="BatteryBreakEvenOn">Of the replacement, or without a battery, of the retrofit.</param>
/// <param name="NextYearEur">Savings plus feed-in pay in the twelve months from <c>asOf</c>.</param>
public sealed record Ranges(
    int Draws,
    Percentiles NpvEur,
    DatePercentiles PaybackOn,
    DatePercentiles BatteryBreakEvenOn,
    DatePercentiles BatteryBestOn,
    Percentiles NextYearEur,
    IReadOnlyList<YearRange> Years
);

/// <param name="CumulativeEur">The sum of the ledger up to the year's end.</param>
public sealed record YearRange(int Year, Percentiles CumulativeEur);
