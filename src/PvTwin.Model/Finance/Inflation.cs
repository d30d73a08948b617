namespace PvTwin.Model.Finance;

/// <summary>The rise of prices: a steady rate, with other rates for some years.</summary>
/// <param name="byYear">The rise from the year before to that year.</param>
internal sealed class Inflation(double rate, IReadOnlyDictionary<int, double>? byYear = null)
{
    private readonly double logRate = Math.Log(1 + rate);
    private readonly (int Year, double ExtraLog)[] steps =
    [
        .. byYear?.Select(entry => (entry.Key, Math.Log((1 + entry.Value) / (1 + rate)))) ?? [],
    ];

    public double Rate => rate;

    /// <summary>The factor from one year's prices to a later year's; one for an earlier year.</summary>
    public double Growth(int fromYear, int toYear) =>
        toYear <= fromYear ? 1 : Math.Exp(LogLevel(toYear) - LogLevel(fromYear));

    /// <summary>The logarithm of the price level, from an arbitrary base, at a year and its fraction.</summary>
    public double LogLevel(double year)
    {
        var level = logRate * (year - 2000);
        foreach (var step in steps)
        {
            level += step.ExtraLog * Math.Clamp(year - step.Year + 1, 0, 1);
        }

        return level;
    }
}
