using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>
/// Draws the passing clouds and the air temperature for one month of <see cref="SyntheticWeather"/>. All constants are
/// PvTwin's own choice.
/// </summary>
/// <param name="dailyClearness">The clearness index of each day of the month.</param>
internal sealed class QuarterHourWeather(double[] dailyClearness, double meanTemperatureC, SeededRandom random)
{
    private const double WindMPerS = 3.3;

    // Warm and cold spells: the autocorrelation from one day to the next, and the standard deviation of a day's step.
    private const double SpellPersistence = 0.75;
    private const double SpellSigmaK = 2.2;

    /// <summary>
    /// How far the air warms as the sun climbs from the horizon to the zenith, at a clearness index of one.
    /// </summary>
    private const double SolarWarmingK = 14;

    /// <summary>The air's temperature lags the sun by two hours.</summary>
    private const int WarmingLagSlots = 8;

    /// <summary>The autocorrelation of clouds from one quarter-hour to the next.</summary>
    private const double CloudPersistence = 0.88;

    /// <summary>The standard deviation of the clearness index within a partly cloudy day.</summary>
    private const double CloudSigma = 0.17;

    /// <summary>The clearness index of a day without any cloud.</summary>
    private const double CloudlessClearness = 0.78;

    /// <summary>
    /// A day is partly cloudy if its clearness index is this far from both zero and a cloudless day's.
    /// </summary>
    private const double PartlyCloudyMargin = 0.3;

    private const double MinClearness = 0.02;
    private const double MaxClearness = 0.76;

    // A low sun shines through more air. The factor on the clearness index is 1.1 for a high sun, and falls off
    // exponentially to 0.45 less at the horizon.
    private const double HighSunFactor = 1.1;
    private const double HorizonDimming = 0.45;
    private const double DimmingDecay = 4;

    /// <summary>How much warmer the day is than the month's mean.</summary>
    private double spellK;

    /// <summary>The running mean of <see cref="SunPosition.Up"/> over about a day.</summary>
    private double meanSunHeight;

    /// <summary>How much clearer than its day the quarter-hour is, in standard deviations.</summary>
    private double cloudZScore;

    public void Draw(ReadOnlySpan<SunPosition> suns, Span<WeatherSample> month)
    {
        for (var slot = 0; slot < month.Length; slot++)
        {
            if (slot % QuarterHours.PerDay == 0)
            {
                spellK = (SpellPersistence * spellK) + (SpellSigmaK * random.Normal());
            }

            var sun = suns[slot];
            var laggedSun = suns[Math.Max(0, slot - WarmingLagSlots)];
            var dayClearness = dailyClearness[slot / QuarterHours.PerDay];
            var temperatureC = NextTemperatureC(sun, laggedSun, dayClearness);

            var clearness = sun.Up > 0 ? NextClearness(sun, dayClearness) : 0;
            var globalWPerM2 = clearness * sun.ExtraterrestrialHorizontalWPerM2;
            var diffuseWPerM2 = globalWPerM2 * Erbs.DiffuseFraction(clearness);
            month[slot] = new WeatherSample(sun, globalWPerM2, diffuseWPerM2, temperatureC, WindMPerS);
        }
    }

    /// <summary>The daily swing follows the sun, and is wider on clear days.</summary>
    private double NextTemperatureC(in SunPosition sun, in SunPosition laggedSun, double dayClearness)
    {
        meanSunHeight = double.Lerp(meanSunHeight, sun.Up, 1.0 / QuarterHours.PerDay);
        var swingK = SolarWarmingK * dayClearness * (laggedSun.Up - meanSunHeight);
        return meanTemperatureC + spellK + swingK;
    }

    /// <summary>Clouds come and go most on days that are neither overcast nor clear.</summary>
    private double NextClearness(in SunPosition sun, double dayClearness)
    {
        // This much noise keeps the z-score's variance at one.
        var noiseSigma = Math.Sqrt(1 - (CloudPersistence * CloudPersistence));
        cloudZScore = (CloudPersistence * cloudZScore) + (noiseSigma * random.Normal());

        var marginToSteadySky = Math.Min(dayClearness, CloudlessClearness - dayClearness);
        var sigma = CloudSigma * Math.Min(1, marginToSteadySky / PartlyCloudyMargin);
        var clearness = Math.Clamp(dayClearness + (sigma * cloudZScore), MinClearness, MaxClearness);

        var airMassFactor = HighSunFactor - (HorizonDimming * Math.Exp(-DimmingDecay * sun.Up));
        return clearness * airMassFactor;
    }
}
