using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>
/// A seeded year with runs of dull and bright days and passing clouds, which meets the monthly climate of the site's
/// region. Each month gets a clearness index for its days, then weather for its quarter-hours, and is then scaled.
/// </summary>
/// <remarks>
/// The clearness index is the irradiance on the ground over that above the atmosphere. All constants are PvTwin's own
/// choice; a test holds the runs of days against DWD's year for Essen.
/// </remarks>
internal static class SyntheticWeather
{
    private const ulong BaseSeed = 2015;

    /// <summary>Any year of 365 days, for the lengths of its months.</summary>
    private const int CommonYear = 2001;

    /// <summary>
    /// For a site further north or south of its weather stations than this, only their clearness index is used, and not
    /// their irradiation.
    /// </summary>
    private const double MaxLatitudeOffsetDeg = 4;

    private const double DullestDayClearness = 0.09;
    private const double BrightestDayClearness = 0.66;

    /// <summary>The autocorrelation of brightness from one day to the next.</summary>
    private const double DayPersistence = 0.4;

    /// <summary>Even under a clear sky, some of the irradiance is diffuse.</summary>
    private const double MaxBeamFraction = 0.9;

    /// <summary>One sample for each quarter-hour of a UTC year of 365 days.</summary>
    public static WeatherSample[] Year(double latitudeDeg, double longitudeDeg, ulong seed = 0)
    {
        var climate = Climate.Near(latitudeDeg, longitudeDeg);
        var random = new SeededRandom(BaseSeed + seed);
        var suns = SunPosition.Year(latitudeDeg, longitudeDeg);
        var isFarFromStations = Math.Abs(latitudeDeg - climate.LatitudeDeg) > MaxLatitudeOffsetDeg;
        var stationSuns = isFarFromStations ? SunPosition.Year(climate.LatitudeDeg, longitudeDeg) : suns;

        var year = new WeatherSample[suns.Length];
        var firstSlot = 0;
        var lastBrightness = 0.0;
        for (var month = 0; month < 12; month++)
        {
            var days = DateTime.DaysInMonth(CommonYear, month + 1);
            var slots = firstSlot..(firstSlot + (days * QuarterHours.PerDay));

            // The month has the stations' clearness under the site's own sun.
            var dailyExtraterrestrial = DailyExtraterrestrialKwhPerM2(suns.AsSpan(slots));
            var stationExtraterrestrial = DailyExtraterrestrialKwhPerM2(stationSuns.AsSpan(slots)).Sum();
            var globalKwhPerM2 = climate.GlobalKwhPerM2[month] * dailyExtraterrestrial.Sum() / stationExtraterrestrial;
            var diffuseFraction = climate.DiffuseKwhPerM2[month] / climate.GlobalKwhPerM2[month];

            var brightness = DrawDailyBrightness(days, lastBrightness, random);
            var dailyClearness = DailyClearness(brightness, dailyExtraterrestrial, globalKwhPerM2);
            var quarterHours = new QuarterHourWeather(dailyClearness, climate.TemperatureC[month], random);
            quarterHours.Draw(suns.AsSpan(slots), year.AsSpan(slots));
            ScaleToClimate(year.AsSpan(slots), globalKwhPerM2, diffuseFraction);

            lastBrightness = brightness[^1];
            firstSlot = slots.End.Value;
        }

        return year;
    }

    private static double[] DailyExtraterrestrialKwhPerM2(ReadOnlySpan<SunPosition> suns)
    {
        var days = new double[suns.Length / QuarterHours.PerDay];
        for (var slot = 0; slot < suns.Length; slot++)
        {
            var whPerM2 = suns[slot].ExtraterrestrialHorizontalWPerM2 * QuarterHours.Hours;
            days[slot / QuarterHours.PerDay] += whPerM2 / UnitFactors.WhPerKwh;
        }

        return days;
    }

    /// <summary>An autoregressive series without a unit. It only ranks the days from dull to bright.</summary>
    private static double[] DrawDailyBrightness(int days, double previous, SeededRandom random)
    {
        var brightness = new double[days];
        for (var day = 0; day < days; day++)
        {
            brightness[day] = (DayPersistence * previous) + random.Normal();
            previous = brightness[day];
        }

        return brightness;
    }

    /// <summary>
    /// Gives each day a clearness index between the dullest and the brightest, by its rank. The ranks are raised to the
    /// power at which the month gets its irradiation: a higher one makes more days dull.
    /// </summary>
    private static double[] DailyClearness(double[] brightness, double[] dailyExtraterrestrial, double globalKwhPerM2)
    {
        var ranks = Array.ConvertAll(brightness, ofDay => PercentileRank(ofDay, brightness));

        bool IsTooBright(double power)
        {
            var dailyKwhPerM2 = ClearnessByRank(ranks, power)
                .Zip(dailyExtraterrestrial, (clearness, extraterrestrial) => clearness * extraterrestrial);
            return dailyKwhPerM2.Sum() > globalKwhPerM2;
        }

        var fittedPower = Roots.Bisect(IsTooBright, low: 0.1, high: 10, tolerance: 0.01);
        return ClearnessByRank(ranks, fittedPower);
    }

    /// <summary>The share of all values that lie below this one, which itself counts half.</summary>
    private static double PercentileRank(double value, double[] all) =>
        (all.Count(other => other < value) + 0.5) / all.Length;

    private static double[] ClearnessByRank(double[] ranks, double power) =>
        Array.ConvertAll(ranks, rank => double.Lerp(DullestDayClearness, BrightestDayClearness, Math.Pow(rank, power)));

    /// <summary>
    /// Scales a month so that it meets its irradiation, and as nearly as it can its diffuse fraction.
    /// </summary>
    private static void ScaleToClimate(Span<WeatherSample> month, double globalKwhPerM2, double diffuseFraction)
    {
        // The sums start above zero, so that a month of polar night can be divided by them.
        const double AlmostZero = 1e-9;

        var globalSum = AlmostZero;
        var beamSum = AlmostZero;
        foreach (ref readonly var weather in month)
        {
            globalSum += weather.GlobalWPerM2;
            beamSum = beamSum + weather.GlobalWPerM2 - weather.DiffuseWPerM2;
        }

        var globalFactor = globalKwhPerM2 * UnitFactors.WhPerKwh / QuarterHours.Hours / globalSum;
        var beamFactor = (1 - diffuseFraction) * globalSum / beamSum;
        foreach (ref var weather in month)
        {
            var drawnBeam = weather.GlobalWPerM2 - weather.DiffuseWPerM2;
            var beam = Math.Min(MaxBeamFraction * weather.GlobalWPerM2, beamFactor * drawnBeam);
            weather = weather with
            {
                GlobalWPerM2 = globalFactor * weather.GlobalWPerM2,
                DiffuseWPerM2 = globalFactor * (weather.GlobalWPerM2 - beam),
            };
        }
    }
}
