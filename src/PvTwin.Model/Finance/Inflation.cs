namespace PvTwin.Model.Finance;

/// <summary>The rise of prices: a steady rate, with other rates for some years.</summary>
/// <param name="byYear">The rise from the year before to that year.</param>
internal sealed class Inflation(double rate, IReadOnlyDictionary<int, double>? byYear = null)
{
    /// <summary>Any year would do, as only ratios of price levels are used.</summary>
    private const int BaseYear = 2000;

    private readonly double logRate = Math.Log(1 + rate);

    /// <summary>
    /// The years with a rate of their own, each with the logarithm of its rise beyond the steady rate.
    /// </summary>
    private readonly (int Year, double ExtraLogRise)[] specialYears = SpecialYears(rate, byYear);

    public double Rate => rate;

    /// <summary>The factor from one year's prices to a later year's; one for an earlier year.</summary>
    public double Growth(int fromYear, int toYear) =>
        toYear <= fromYear ? 1 : Math.Exp(LogLevel(toYear) - LogLevel(fromYear));

    /// <summary>The logarithm of the price level, from an arbitrary base, at a year and its fraction.</summary>
    public double LogLevel(double year)
    {
        var logLevel = logRate * (year - BaseYear);
        foreach (var special in specialYears)
        {
            // The rise to a year builds up evenly through the year before it.
            var elapsedShare = Math.Clamp(year - special.Year + 1, 0, 1);
            logLevel += special.ExtraLogRise * elapsedShare;
        }

        return logLevel;
    }

    private static (int Year, double ExtraLogRise)[] SpecialYears(
        double steadyRate,
        IReadOnlyDictionary<int, double>? byYear
    )
    {
        if (byYear is null)
        {
            return [];
        }

        return [.. byYear.Select(rise => (rise.Key, Math.Log((1 + rise.Value) / (1 + steadyRate))))];
    }
}
