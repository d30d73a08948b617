using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>One forecast of savings plus feed-in pay for the twelve months from <c>asOf</c>, beside what the meters then showed.</summary>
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
    /// <summary>A month with less than this share metered is neither history nor truth.</summary>
    private const double MinMeteredShare = 0.9;

    public static IReadOnlyList<int> HistoryMonths { get; } = [3, 6, 12, 24];

    /// <summary>Electricity prices stay as recorded, as they do in the truth, so that no assumed rise counts as an error.</summary>
    /// <exception cref="InvalidInputException">The readings are too few for one forecast.</exception>
    public static Backtest Of(IReadOnlyList<Versioned> stream, Viewpoint view)
    {
        var steady = new SystemCorrected
        {
            EffectiveOn = view.Today,
            Assumptions = new AssumptionSpec { ElectricityPriceGrowth = 0 },
        };
        List<Versioned> whole = [.. stream, new Versioned(stream[^1].Version + 1, steady)];
        var truth = new Projection(SystemState.Of(whole), view).Scenario;
        var books = new PeriodBooks(truth.Value);
        var metered = truth
            .Months.GroupBy(period => Dates.FirstOfMonth(period.From))
            .Where(month =>
                month.Sum(period => period.MeteredDays)
                >= MinMeteredShare * DateTime.DaysInMonth(month.Key.Year, month.Key.Month)
            )
            .Select(month => month.Key)
            .ToHashSet();

        BacktestCase Forecast(int months, DateOnly asOf)
        {
            var from = asOf.AddMonths(-months);
            var known = SystemState.Of(
                whole.FindAll(entry =>
                    entry.Event is PeriodVoided or not MeterEvent
                    || (entry.Event.EffectiveOn >= from && entry.Event.EffectiveOn <= asOf)
                )
            );
            var outlook = new Projection(known, view with { AsOf = asOf }).Outlook;
            var flatFrom = Dates.Later(from, asOf.AddYears(-1));
            var flatEur = books.Between(flatFrom, asOf).EarnedEur * 365 / (asOf.DayNumber - flatFrom.DayNumber);
            var actualEur = books.Between(asOf, asOf.AddYears(1)).EarnedEur;
            return new(
                months,
                asOf,
                actualEur,
                outlook.NextYear.EarnedEur,
                outlook.Ranges!.NextYearEur,
                Rounding.Eur(flatEur)
            );
        }

        List<BacktestCase> cases =
        [
            .. from months in HistoryMonths
            from asOf in metered.Order()
            where Enumerable.Range(-months, months + 12).All(month => metered.Contains(asOf.AddMonths(month)))
            let made = Forecast(months, asOf)
            where made.ActualEur > 0
            select made,
        ];
        return cases.Count > 0
            ? new Backtest([.. cases.GroupBy(made => made.HistoryMonths).Select(Score)], cases)
            : throw InvalidInputException.ForWhole(
                $"A back-test needs {HistoryMonths[0] + 12} metered calendar months in a row after commissioning, "
                    + $"and these readings fill {metered.Count} in all. A month counts if the channels that settle the balance cover nine tenths of it."
            );
    }

    private static BacktestScore Score(IGrouping<int, BacktestCase> cases)
    {
        double Mean(Func<BacktestCase, double> of) => Math.Round(cases.Average(of), 4) + 0;
        return new BacktestScore(
            cases.Key,
            cases.Count(),
            Mean(made => Math.Abs((made.ForecastEur / made.ActualEur) - 1)),
            Mean(made => (made.ForecastEur / made.ActualEur) - 1),
            Mean(made => Math.Abs((made.FlatEur / made.ActualEur) - 1)),
            Mean(made => made.ActualEur >= made.RangeEur.P10 && made.ActualEur <= made.RangeEur.P90 ? 1 : 0)
        );
    }
}
