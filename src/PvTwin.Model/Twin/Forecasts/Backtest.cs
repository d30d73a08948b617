using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>
/// One forecast of savings plus feed-in pay for the twelve months from <c>asOf</c>, beside what the meters then showed.
/// </summary>
/// <param name="FlatEur">The last 365 days; a shorter history is stretched to a year.</param>
public sealed record BacktestCase(
    int HistoryMonths,
    DateOnly AsOf,
    double ActualEur,
    double ForecastEur,
    Percentiles RangeEur,
    double FlatEur
);

/// <param name="MeanError">The mean of the absolute error, as a share of what was metered.</param>
/// <param name="Bias">The mean of the signed error; above zero, the forecast was too high.</param>
/// <param name="WithinRangeShare">How often the truth lay from P10 to P90. It should be about 0.8.</param>
public sealed record BacktestScore(
    int HistoryMonths,
    int Forecasts,
    double MeanError,
    double Bias,
    double FlatMeanError,
    double WithinRangeShare
);

/// <summary>Forecasts each twelve months of a system's readings from the months before them alone.</summary>
public sealed record Backtest(IReadOnlyList<BacktestScore> Scores, IReadOnlyList<BacktestCase> Cases)
{
    private const int ScoreDigits = 4;

    public static IReadOnlyList<int> HistoryMonths { get; } = [3, 6, 12, 24];

    /// <summary>
    /// Electricity prices stay as recorded, as they do in the truth, so that no assumed rise counts as an error.
    /// </summary>
    /// <exception cref="InvalidInputException">The readings are too few for one forecast.</exception>
    public static Backtest Of(IReadOnlyList<Versioned> stream, Viewpoint view)
    {
        var hindcaster = Hindcaster.Of(stream, view);
        var cases = HistoryMonths.SelectMany(hindcaster.CasesWithHistoryOf).ToList();
        if (cases.Count == 0)
        {
            var neededMonths = HistoryMonths[0] + Hindcaster.ForecastMonths;
            throw InvalidInputException.ForWhole(
                BacktestMessages.TooFewMonths(neededMonths, hindcaster.MeteredMonthCount)
            );
        }

        var scores = cases.GroupBy(forecast => forecast.HistoryMonths).Select(Score);
        return new Backtest([.. scores], cases);
    }

    private static BacktestScore Score(IGrouping<int, BacktestCase> cases) =>
        new(
            HistoryMonths: cases.Key,
            Forecasts: cases.Count(),
            MeanError: Rounded(cases.Average(forecast => Math.Abs(ErrorOf(forecast)))),
            Bias: Rounded(cases.Average(ErrorOf)),
            FlatMeanError: Rounded(cases.Average(forecast => Math.Abs(FlatErrorOf(forecast)))),
            WithinRangeShare: Rounded((double)cases.Count(IsWithinRange) / cases.Count())
        );

    private static double ErrorOf(BacktestCase forecast) => (forecast.ForecastEur / forecast.ActualEur) - 1;

    private static double FlatErrorOf(BacktestCase forecast) => (forecast.FlatEur / forecast.ActualEur) - 1;

    private static bool IsWithinRange(BacktestCase forecast) =>
        forecast.ActualEur >= forecast.RangeEur.P10 && forecast.ActualEur <= forecast.RangeEur.P90;

    private static double Rounded(double share) => Rounding.ToDigits(share, ScoreDigits);
}
