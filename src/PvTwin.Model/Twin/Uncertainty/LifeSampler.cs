namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// Draws one life of a system. Each odd index mirrors the one before (antithetic variates), which keeps the median near
/// the forecast. A year's draw does not depend on how many years are asked for, so a what-if meets the same futures as
/// its baseline. The order of the draws decides every range that is reported.
/// </summary>
internal sealed class LifeSampler(InputUncertainty uncertainty, int index)
{
    /// <summary>A job, a child or retirement gives a household another routine about every sixth year.</summary>
    private const double RoutineKeptPerYear = 5 / 6.0;

    /// <summary>An inverter fails about once in ten years.</summary>
    private const double OutageChancePerYear = 0.1;

    /// <summary>It takes a month on average to notice and repair a failed inverter.</summary>
    private const double MeanOutageYears = 1 / 12.0;

    // The years before asOf have random numbers of their own, so that their count does not shift the coming years'.
    private readonly SeededRandom random = new((ulong)(index / 2));
    private readonly SeededRandom pastRandom = new(~(ulong)(index / 2));
    private readonly int sign = index % 2 == 0 ? 1 : -1;

    /// <param name="firstYear">
    /// The first year to draw, counted from <c>asOf</c> like <paramref name="lastYear"/>.
    /// </param>
    public LifeDraw Draw(int firstYear, int lastYear)
    {
        var truth = DrawTruth();
        var years = new YearDraw[lastYear - firstYear + 1];
        for (var year = -1; year >= firstYear; year--)
        {
            var draw = DrawPastYear(truth, year);
            if (year <= lastYear)
            {
                years[year - firstYear] = draw;
            }
        }

        var walks = new Walks { LogLoad = truth.LogLoad + truth.LogLoadSinceReadings, Routine = truth.RoutineToday };
        for (var year = 0; year <= lastYear; year++)
        {
            var draw = DrawComingYear(truth, year, ref walks);
            if (year >= firstYear)
            {
                years[year - firstYear] = draw;
            }
        }

        return new LifeDraw(years, truth.HealthZScore);
    }

    private Truth DrawTruth()
    {
        var logYield = Normal(uncertainty.Yield);
        var logLoad = Normal(uncertainty.Load);
        var match = Normal(uncertainty.Match);
        var logYieldPerYear = Normal(uncertainty.Degradation);
        var healthZScore = Normal(sigma: 1);
        var logLoadSinceReadings = Normal(Sigmas.LoadWalk * Math.Sqrt(uncertainty.StaleYears));

        // The household's routine has a part that the readings show, and one that they leave open: the match.
        var knownVariance = (Sigmas.Routine * Sigmas.Routine) - (uncertainty.Match * uncertainty.Match);
        var knownRoutine = Normal(Math.Sqrt(knownVariance));
        var keptSinceReadings = Math.Pow(RoutineKeptPerYear, uncertainty.StaleYears);
        var routineToday = NextRoutine(knownRoutine + match, keptSinceReadings);

        return new Truth(
            logYield,
            logLoad,
            match,
            logYieldPerYear,
            healthZScore,
            logLoadSinceReadings,
            knownRoutine,
            routineToday
        );
    }

    /// <summary>A year before <c>asOf</c>. What changed since the last reading is taken to have come evenly.</summary>
    private YearDraw DrawPastYear(in Truth truth, int year)
    {
        const double ToMidYear = 0.5;
        var yearsSinceReadings = Math.Max(0, uncertainty.StaleYears + year + ToMidYear);
        var changedShare = yearsSinceReadings > 0 ? yearsSinceReadings / uncertainty.StaleYears : 0;

        var weather = sign * Sigmas.YearlyYield * pastRandom.Normal();
        var loadNoise = sign * Sigmas.YearlyLoad * pastRandom.Normal();
        return new YearDraw(
            Yield: Math.Exp(truth.LogYield + (truth.LogYieldPerYear * yearsSinceReadings) + weather),
            Load: Math.Exp(truth.LogLoad + (changedShare * truth.LogLoadSinceReadings) + loadNoise),
            Match: double.Lerp(truth.Match, truth.RoutineToday - truth.KnownRoutine, changedShare)
        );
    }

    /// <summary>A year from <c>asOf</c> on. The household changes before it, and prices after it.</summary>
    private YearDraw DrawComingYear(in Truth truth, int year, ref Walks walks)
    {
        walks.LogLoad += Normal(Sigmas.LoadWalk);
        walks.Routine = NextRoutine(walks.Routine, RoutineKeptPerYear);

        var weather = Normal(Sigmas.YearlyYield);
        var loadNoise = Normal(Sigmas.YearlyLoad);
        var running = DrawRunningTime();
        var yearsSinceReadings = uncertainty.StaleYears + year;
        var draw = new YearDraw(
            Yield: Math.Exp(truth.LogYield + weather + (truth.LogYieldPerYear * yearsSinceReadings)),
            Load: Math.Exp(walks.LogLoad + loadNoise),
            Match: walks.Routine - truth.KnownRoutine,
            Price: Math.Exp(walks.LogPrice),
            BatteryPrice: Math.Exp(walks.LogBatteryPrice),
            Running: running
        );

        walks.LogPrice += Normal(Sigmas.PriceWalk);
        walks.LogBatteryPrice += Normal(Sigmas.BatteryPriceWalk);
        return draw;
    }

    /// <summary>
    /// The share of a year without an outage, whose length is exponential. It is scaled to a mean of one, as metered
    /// years and the model's losses already hold the usual outages.
    /// </summary>
    private double DrawRunningTime()
    {
        var outageYears = -MeanOutageYears * Math.Log(Uniform() / OutageChancePerYear);
        var runningShare = Math.Clamp(1 - outageYears, 0, 1);
        var meanRunningShare = 1 - (OutageChancePerYear * MeanOutageYears);
        return runningShare / meanRunningShare;
    }

    /// <summary>An autoregressive step, which leaves the spread between households as it is.</summary>
    /// <param name="kept">The correlation of the new routine with the old.</param>
    private double NextRoutine(double routine, double kept) =>
        (kept * routine) + Normal(Sigmas.Routine * Math.Sqrt(1 - (kept * kept)));

    private double Normal(double sigma) => sign * sigma * random.Normal();

    /// <summary>A uniform random number from 0 to 1, mirrored about 0.5 in an antithetic draw.</summary>
    private double Uniform() => 0.5 + (sign * (random.Next() - 0.5));

    /// <summary>How the system and its household truly are in this life, as against the forecast.</summary>
    /// <param name="LogYield">The long-run level of the yield.</param>
    /// <param name="LogLoad">The level of consumption at the last reading.</param>
    /// <param name="Match">The part of the routine at the last reading that the readings leave open.</param>
    /// <param name="LogYieldPerYear">How much slower the modules degrade.</param>
    /// <param name="LogLoadSinceReadings">The change of consumption from the last reading to <c>asOf</c>.</param>
    /// <param name="KnownRoutine">The part of the routine that the readings show, and so the forecast holds.</param>
    private readonly record struct Truth(
        double LogYield,
        double LogLoad,
        double Match,
        double LogYieldPerYear,
        double HealthZScore,
        double LogLoadSinceReadings,
        double KnownRoutine,
        double RoutineToday
    );

    /// <summary>What carries over from one year to the next.</summary>
    private record struct Walks(double LogLoad, double Routine, double LogPrice, double LogBatteryPrice);
}
