namespace PvTwin.Model.Twin.Outlooks;

/// <summary>
/// One outcome in ten lies below <c>p10</c>, half lie below <c>p50</c>, and one in ten lies above <c>p90</c>.
/// </summary>
public sealed record Percentiles(double P10, double P50, double P90)
{
    /// <summary>The 90th percentile of the standard normal distribution.</summary>
    internal const double P90ZScore = 1.2816;

    /// <summary>The percentiles of a normal distribution with that mean and standard error.</summary>
    internal static Percentiles Around(double mean, double error, Func<double, double> round)
    {
        var margin = P90ZScore * error;
        return new Percentiles(round(mean - margin), round(mean), round(mean + margin));
    }

    /// <summary>The percentiles of a sample of amounts, to the cent.</summary>
    internal static Percentiles OfEur(IEnumerable<double> outcomes)
    {
        double[] sorted = [.. outcomes];
        Array.Sort(sorted);
        return new Percentiles(
            P10: Rounding.Eur(Statistics.Quantile(sorted, 0.1)),
            P50: Rounding.Eur(Statistics.Quantile(sorted, 0.5)),
            P90: Rounding.Eur(Statistics.Quantile(sorted, 0.9))
        );
    }
}

/// <summary>The same for a day, from early to late. Null stands for never.</summary>
public sealed record DatePercentiles(DateOnly? P10, DateOnly? P50, DateOnly? P90)
{
    internal static DatePercentiles Of(IEnumerable<DateOnly?> outcomes)
    {
        List<DateOnly?> sorted = [.. outcomes.OrderBy(day => day ?? DateOnly.MaxValue)];
        var tenth = sorted.Count / 10;
        return new DatePercentiles(P10: sorted[tenth], P50: sorted[sorted.Count / 2], P90: sorted[^(tenth + 1)]);
    }
}
