using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Learning;

/// <summary>Looks for a shortfall in the latest readings that weather does not explain. The thresholds are PvTwin's own choice.</summary>
internal static class YieldWatch
{
    /// <summary>A shorter stretch, as a share of the year's yield, may be snow or fog. It is five days in June and a month in December.</summary>
    private const double MinSeasonShare = 0.02;

    /// <summary>The error of an expectation that does not rest on the same month of an earlier year.</summary>
    private const double ModelError = 0.2;

    /// <summary>Below the first number of standard deviations nothing is said; from the second the shortfall is beyond weather.</summary>
    private const double Notable = 2,
        Clear = 3;

    /// <summary>The stretch up to the last reading, of a year at most, that falls short most clearly; null if the yield is or is again normal.</summary>
    public static YieldShortfall? Shortfall(IReadOnlyList<MeteredDay> metered, double eurPerKwh)
    {
        var days = metered.Where(day => day.Coverage > 0.9).ToList();
        if (days is not [.., var last])
        {
            return null;
        }

        var yearAgo = last.Date.AddYears(-1);
        var usual = days.Where(day => day.Date <= yearAgo)
            .GroupBy(day => (day.Date.Year, day.Date.Month))
            .Where(month => month.Count() >= 10)
            .ToLookup(month => month.Key.Month, Ratio)
            .ToDictionary(month => month.Key, month => (Ratio: Statistics.Median(month), Years: month.Count()));
        var earlier = days.FindAll(day => day.Date < last.Date.AddDays(-90));
        var otherwise = earlier.Sum(day => day.SeasonShare) > 0.1 ? Ratio(earlier) : 1;

        var latest = Enumerable.Reverse(days).TakeWhile(day => day.Date > yearAgo);
        return
            Stretches(latest, month => usual.GetValueOrDefault(month, (otherwise, 0)))
                .Where(stretch => stretch.IsOut(Notable, 0.8))
                .MaxBy(stretch => (stretch.IsOut(Clear, 0.75), (1 - stretch.Reached) / stretch.Error))
                is { } worst
            ? new YieldShortfall(
                worst.From,
                last.Date.AddDays(1),
                Math.Round(worst.MeteredKwh),
                Math.Round(worst.ExpectedKwh),
                Rounding.Eur((worst.ExpectedKwh - worst.MeteredKwh) * eurPerKwh),
                worst.IsOut(Clear, 0.75)
            )
            : null;
    }

    /// <summary>Ever longer stretches up to the last day, for as long as the yield stays low. What lies before a normal spell is over.</summary>
    /// <param name="days">The latest first.</param>
    /// <param name="usualIn">For a month from 1: metered over modelled yield, and the earlier years that this rests on.</param>
    private static IEnumerable<Stretch> Stretches(
        IEnumerable<MeteredDay> days,
        Func<int, (double Ratio, int Years)> usualIn
    )
    {
        var (share, meteredKwh, expectedKwh, unknownKwh, variance) = (0.0, 0.0, 0.0, 0.0, 0.0);
        foreach (var day in days)
        {
            var (ratio, years) = usualIn(day.Date.Month);
            (share, meteredKwh, expectedKwh) = (
                share + day.SeasonShare,
                meteredKwh + day.GenerationKwh,
                expectedKwh + (ratio * day.ExpectedKwh)
            );
            unknownKwh += years == 0 ? ratio * day.ExpectedKwh : 0;

            // The earlier years had weather too.
            variance +=
                day.SeasonShare
                * Uncertainty.YearlyWeather
                * Uncertainty.YearlyWeather
                * (years == 0 ? 1 : 1 + (1.0 / years));
            if (share < MinSeasonShare || expectedKwh <= 0)
            {
                continue;
            }

            if (meteredKwh > 0.85 * expectedKwh)
            {
                yield break;
            }

            var error = double.Hypot(Math.Sqrt(variance) / share, ModelError * unknownKwh / expectedKwh);
            yield return new Stretch(day.Date, meteredKwh, expectedKwh, error);
        }
    }

    private static double Ratio(IEnumerable<MeteredDay> days) =>
        days.Sum(day => day.GenerationKwh) / days.Sum(day => day.ExpectedKwh);

    /// <param name="Error">The standard deviation that weather and the expectation give to the share that is reached.</param>
    private sealed record Stretch(DateOnly From, double MeteredKwh, double ExpectedKwh, double Error)
    {
        public double Reached => Math.Max(0, MeteredKwh / ExpectedKwh);

        public bool IsOut(double errors, double mostReached) =>
            Reached < Math.Min(mostReached, Math.Exp(-errors * Error));
    }
}
