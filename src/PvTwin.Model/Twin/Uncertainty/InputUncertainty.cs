using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// What is not known of one system, as standard deviations of logarithms. Readings narrow what the data sheet and the
/// owner's figures leave open.
/// </summary>
/// <param name="Yield">The spread of the long-run level of the yield.</param>
/// <param name="Load">The spread of the long-run level of consumption.</param>
/// <param name="Match">The spread of how well sun and load coincide.</param>
/// <param name="Degradation">The spread of the share of the yield that is lost in a year.</param>
/// <param name="StaleYears">
/// The time from the last reading to <c>asOf</c>. The household has gone on changing since.
/// </param>
internal sealed record InputUncertainty(double Yield, double Load, double Match, double Degradation, double StaleYears)
{
    private const double DaysPerYear = 365;

    public static InputUncertainty Of(CalibratedHouse house, LifeEnergy energy) =>
        new(
            Yield: YieldSigma(house, isStated: energy.System.Spec.Pv?.YieldKwhPerKwp is not null),
            Load: LoadSigma(house, isStated: energy.System.Spec.AnnualConsumptionKwh is not null),
            Match: MatchSigma(energy),
            Degradation: house.Degradation.Error,
            StaleYears: YearsSinceLastReading(house, energy.AsOf)
        );

    /// <summary>Draws one life. The same index always gives the same one.</summary>
    /// <param name="firstYear">
    /// The first year to draw. It is counted from <c>asOf</c>, like <paramref name="lastYear"/>; the coming twelve
    /// months are year 0.
    /// </param>
    public LifeDraw Draw(int index, int firstYear, int lastYear) =>
        new LifeSampler(this, index).Draw(firstYear, lastYear);

    private static double YieldSigma(CalibratedHouse house, bool isStated)
    {
        var prior = isStated ? Sigmas.StatedYield : Sigmas.ModelledYield;
        var meteredYears = YearsUsed(house, house.Past.MeteredDays.Sum(day => day.YieldShare));
        return Combined(prior, OfReadings(Sigmas.YearlyYield, Sigmas.SeasonalYield, meteredYears));
    }

    private static double LoadSigma(CalibratedHouse house, bool isStated)
    {
        var prior = isStated ? Sigmas.StatedLoad : Sigmas.TypicalLoad;
        var meteredYears = YearsUsed(house, house.Past.MeteredDays.Sum(day => day.LoadShare));
        var level = Combined(prior, OfReadings(Sigmas.YearlyLoad, Sigmas.SeasonalLoad, meteredYears));
        return double.Hypot(level, DriftSinceReferenceYears(house.References.Count));
    }

    /// <summary>A year of readings settles how well the household's hours meet the sun.</summary>
    private static double MatchSigma(LifeEnergy energy)
    {
        var meteredYears = energy.Months.Sum(period => period.MeteredDays) / DaysPerYear;
        return Sigmas.Routine * Math.Max(0, 1 - meteredYears);
    }

    private static double YearsSinceLastReading(CalibratedHouse house, DateOnly asOf)
    {
        if (house.Past.MeteredDays is not [.., var last])
        {
            return 0;
        }

        return Math.Max(0, Dates.YearsBetween(last.Date.AddDays(1), asOf));
    }

    /// <summary>Readings older than the reference years take no part in the forecast.</summary>
    private static double YearsUsed(CalibratedHouse house, double meteredYears) =>
        Math.Min(meteredYears, house.References.Count);

    /// <summary>
    /// The error of a level that is taken from readings alone: that of a mean of years, and that of the seasons which
    /// are missing from the first year. It is infinite without readings.
    /// </summary>
    private static double OfReadings(double yearly, double seasonal, double meteredYears) =>
        double.Hypot(yearly / Math.Sqrt(meteredYears), seasonal * Math.Max(0, 1 - meteredYears));

    /// <summary>The error of two independent estimates together, each weighted by its inverse variance.</summary>
    private static double Combined(double one, double other) => 1 / double.Hypot(1 / one, 1 / other);

    /// <summary>
    /// Consumption is a random walk, and the forecast is the mean of its last n years. The next year differs from that
    /// mean by the variance of (n + 1)(2n + 1) / 6n steps. One of them is drawn for that year itself.
    /// </summary>
    private static double DriftSinceReferenceYears(int n)
    {
        var steps = (n + 1) * ((2 * n) + 1) / (6.0 * n);
        return Sigmas.LoadWalk * Math.Sqrt(steps - 1);
    }
}
