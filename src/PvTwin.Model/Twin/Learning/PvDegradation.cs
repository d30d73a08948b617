using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;

namespace PvTwin.Model.Twin.Learning;

/// <summary>The share of their yield that the modules lose in a year.</summary>
/// <param name="Error">The standard error of <paramref name="PerYear"/>.</param>
/// <param name="Measured">What the readings say alone, before it is pulled towards the assumed rate; null without two years of them.</param>
internal sealed record PvDegradation(double PerYear, double Error, (double PerYear, double Error)? Measured = null)
{
    /// <summary>How much real systems differ. This and the other figures here are PvTwin's own choice.</summary>
    private const double PriorError = 0.004;

    private const int MinMonths = 24,
        MinPairs = 9,
        BestDays = 3;

    /// <summary>
    /// The median year-on-year change, as in NREL's RdTools, over every two years of each calendar month. With no irradiance at hand,
    /// the best days of a month stand for clear weather; for totals, the whole month counts.
    /// </summary>
    /// <param name="assumedPerYear">The rate that is already in the days' expected yield.</param>
    public static PvDegradation Of(IReadOnlyList<MeteredDay> metered, double assumedPerYear)
    {
        var months = metered
            .Where(day => day.Coverage > 0.9)
            .GroupBy(day => (day.Date.Year, day.Date.Month))
            .Where(month => month.Count() >= 20 && month.Sum(day => day.GenerationKwh) > 0)
            .Select(month =>
                (
                    month.Key.Year,
                    month.Key.Month,
                    Whole: Math.Log(month.Sum(day => day.GenerationKwh) / month.Sum(day => day.ExpectedKwh)),
                    Best: month.Any(day => day.IsFromTotal)
                        ? double.NaN
                        : Math.Log(
                            month
                                .Select(day => day.GenerationKwh / day.ExpectedKwh)
                                .OrderDescending()
                                .Take(BestDays)
                                .Average()
                        )
                )
            )
            .ToList();
        var pairs = (
            from early in months
            join late in months on early.Month equals late.Month
            where late.Year > early.Year
            select (
                Years: late.Year - early.Year,
                Change: EnergyBalance.Or(late.Best - early.Best, late.Whole - early.Whole)
            )
        ).ToList();
        if (
            pairs.Count < MinPairs
            || (12 * (months[^1].Year - months[0].Year)) + months[^1].Month - months[0].Month + 1 < MinMonths
        )
        {
            return new PvDegradation(assumedPerYear, PriorError);
        }

        // The error of a slope. A third of a month's scatter is taken to last all year, which more months do not average out.
        var slope = Statistics.Median(pairs.Select(pair => pair.Change / pair.Years));
        var scatter = Statistics.Spread([.. pairs.Select(pair => pair.Change - (slope * pair.Years))]) / Math.Sqrt(2);
        var leverages = months
            .GroupBy(month => month.Month, month => (double)month.Year)
            .Select(years => years.Average() is var mean ? years.Sum(year => (year - mean) * (year - mean)) : 0)
            .ToList();
        var error =
            Statistics.MedianErrorFactor * scatter * Math.Sqrt((1 / leverages.Sum()) + (1 / (9 * leverages.Max())));

        var perYear = 1 - ((1 - assumedPerYear) * Math.Exp(slope));
        var trust = PriorError * PriorError / ((PriorError * PriorError) + (error * error));
        return new PvDegradation(
            Math.Clamp(double.Lerp(assumedPerYear, perYear, trust), 0, 0.05),
            PriorError * Math.Sqrt(1 - trust),
            (perYear, error)
        );
    }
}
