using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>How a year differs from the forecast, as factors.</summary>
/// <param name="Match">By how much sun and load coincide better than the model has it, as a share.</param>
/// <param name="Running">The time for which the system runs, over the mean of that.</param>
internal readonly record struct YearDraw(
    double Yield,
    double Load,
    double Match,
    double Price = 1,
    double BatteryPrice = 1,
    double Running = 1
);

/// <summary>One way that a system's life may go.</summary>
/// <param name="Years">Counted from <c>asOf</c>, beginning with the first that was asked for.</param>
/// <param name="HealthErrors">How many standard errors the battery's health lies above its curve.</param>
internal sealed record LifeDraw(YearDraw[] Years, double HealthErrors);

/// <summary>
/// What is not known of a system, as standard deviations of logarithms. All are PvTwin's own choice; the back-test shows how well
/// they hold for one year ahead.
/// </summary>
/// <param name="StaleYears">From the last reading to <c>asOf</c>. The household has gone on changing since.</param>
internal sealed record InputUncertainty(double Yield, double Load, double Match, double Degradation, double StaleYears)
{
    private const double YearlyWeather = SiteYear.YearlyYieldSigma;

    private const double YearlyLoad = 0.05;

    /// <summary>Lasting changes, which add up from year to year.</summary>
    private const double LoadWalk = 0.06,
        PriceWalk = 0.05,
        BatteryPriceWalk = 0.06;

    /// <summary>How much households differ in how well their hours meet the sun.</summary>
    private const double RoutineSpread = 0.12;

    /// <summary>A job, a child or retirement gives a household another routine about every sixth year.</summary>
    private const double RoutineKept = 5 / 6.0;

    /// <summary>An inverter fails about once in ten years, and it takes a month on average to notice and mend that.</summary>
    private const double StandstillChance = 0.1,
        MeanStandstillYears = 1 / 12.0;

    /// <summary>Readings narrow what the data sheet and the owner's figure leave open, and part of a year narrows it less.</summary>
    public static InputUncertainty Of(CalibratedHouse house, LifeEnergy energy)
    {
        var (past, spec) = (house.Past, energy.System.Spec);
        double Narrowed(double unmetered, double yearly, double seasonal, double meteredYears)
        {
            var years = Math.Min(meteredYears, house.References.Count);
            var ofReadings = double.Hypot(yearly / Math.Sqrt(years), seasonal * Math.Max(0, 1 - years));
            return 1 / double.Hypot(1 / unmetered, 1 / ofReadings);
        }

        // The forecast is the mean of n years, and a walk of one step a year is (n + 1)(2n + 1) / 6n from that in the next.
        var n = house.References.Count;
        var olderYearsWalk = LoadWalk * Math.Sqrt(((n + 1) * ((2 * n) + 1) / (6.0 * n)) - 1);
        return new InputUncertainty(
            Narrowed(
                spec.Pv?.YieldKwhPerKwp is null ? 0.15 : 0.08,
                YearlyWeather,
                0.15,
                past.MeteredDays.Sum(day => day.YieldShare)
            ),
            double.Hypot(
                Narrowed(
                    spec.AnnualConsumptionKwh is null ? 0.35 : 0.2,
                    YearlyLoad,
                    0.25,
                    past.MeteredDays.Sum(day => day.LoadShare)
                ),
                olderYearsWalk
            ),
            RoutineSpread * Math.Max(0, 1 - (energy.Months.Sum(period => period.MeteredDays) / 365)),
            house.Degradation.Error,
            past.MeteredDays is [.., var last] ? Math.Max(0, Dates.YearsBetween(last.Date.AddDays(1), energy.AsOf)) : 0
        );
    }

    /// <summary>
    /// Each odd draw mirrors the one before (antithetic variates), which keeps the median near the forecast. A year's draw does not
    /// depend on how many years are asked for, so a what-if meets the same futures as its baseline.
    /// </summary>
    /// <param name="firstYear">Counted from <c>asOf</c>, like <paramref name="lastYear"/>; the coming twelve months are year 0.</param>
    public LifeDraw Draw(int index, int firstYear, int lastYear)
    {
        var (ahead, behind, sign) = (
            new SeededRandom((ulong)(index / 2)),
            new SeededRandom(~(ulong)(index / 2)),
            index % 2 == 0 ? 1 : -1
        );
        double Next(double spread) => sign * spread * ahead.Normal();
        var (yield, load, match, degradation, health) = (
            Next(Yield),
            Next(Load),
            Next(Match),
            Next(Degradation),
            Next(1)
        );
        var (staleLoad, meteredRoutine) = (
            Next(LoadWalk * Math.Sqrt(StaleYears)),
            Next(Math.Sqrt((RoutineSpread * RoutineSpread) - (Match * Match)))
        );
        double Later(double before, double kept) =>
            (kept * before) + Next(RoutineSpread * Math.Sqrt(1 - (kept * kept)));
        var routine = Later(meteredRoutine + match, Math.Pow(RoutineKept, StaleYears));

        var years = new YearDraw[lastYear - firstYear + 1];
        for (var year = -1; year >= firstYear; year--)
        {
            // What changed since the last reading is taken to have come evenly.
            var since = Math.Max(0, StaleYears + year + 0.5);
            var share = since > 0 ? since / StaleYears : 0;
            years[Math.Min(year, lastYear) - firstYear] = new YearDraw(
                Math.Exp(yield + (degradation * since) + (sign * YearlyWeather * behind.Normal())),
                Math.Exp(load + (share * staleLoad) + (sign * YearlyLoad * behind.Normal())),
                double.Lerp(match, routine - meteredRoutine, share)
            );
        }

        var (price, batteryPrice) = (0.0, 0.0);
        load += staleLoad;
        for (var year = 0; year <= lastYear; year++)
        {
            (load, routine) = (load + Next(LoadWalk), Later(routine, RoutineKept));
            years[Math.Max(0, year - firstYear)] = new YearDraw(
                Math.Exp(yield + Next(YearlyWeather) + (degradation * (StaleYears + year))),
                Math.Exp(load + Next(YearlyLoad)),
                routine - meteredRoutine,
                Math.Exp(price),
                Math.Exp(batteryPrice),
                Running(0.5 + (sign * (ahead.Next() - 0.5)))
            );
            (price, batteryPrice) = (price + Next(PriceWalk), batteryPrice + Next(BatteryPriceWalk));
        }

        return new LifeDraw(years, health);
    }

    /// <summary>A standstill's length is exponential. The mean is one, as metered years and the model's losses hold the usual share of them.</summary>
    private static double Running(double quantile) =>
        Math.Clamp(1 + (MeanStandstillYears * Math.Log(quantile / StandstillChance)), 0, 1)
        / (1 - (StandstillChance * MeanStandstillYears));
}
