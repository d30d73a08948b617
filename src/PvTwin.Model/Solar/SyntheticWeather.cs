using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>
/// A seeded year with runs of dull and bright days and passing clouds, which meets the monthly climate of the site's region.
/// The spreads and persistences are PvTwin's own choice; a test holds the runs of days against DWD's year for Essen.
/// </summary>
internal static class SyntheticWeather
{
    private const double DullestClearness = 0.09;
    private const double BrightestClearness = 0.66;
    private const double DayPersistence = 0.4;
    private const double CloudPersistence = 0.88;
    private const double CloudSpread = 0.17;
    private const double WindMPerS = 3.3;

    /// <summary>One <see cref="Sky"/> for each quarter-hour of a UTC year of 365 days.</summary>
    public static Sky[] Year(double latitudeDeg, double longitudeDeg, ulong seed = 0)
    {
        var (climate, random) = (Climate.Near(latitudeDeg, longitudeDeg), new SeededRandom(2015 + seed));
        var suns = SunPosition.Year(latitudeDeg, longitudeDeg);

        // Far from Germany, its cloudiness is kept and the sun is the site's own.
        var isFar = Math.Abs(latitudeDeg - climate.LatitudeDeg) > 4;
        var climateSuns = isFar ? SunPosition.Year(climate.LatitudeDeg, longitudeDeg) : suns;
        var (skies, first, walk) = (new Sky[suns.Length], 0, 0.0);
        for (var month = 0; month < 12; month++)
        {
            var slots = DateTime.DaysInMonth(2001, month + 1) * QuarterHours.PerDay;
            var topKwh = TopOfAtmosphereKwhPerM2(suns.AsSpan(first, slots));
            var globalKwh =
                climate.GlobalKwhPerM2[month]
                * topKwh.Sum()
                / TopOfAtmosphereKwhPerM2(climateSuns.AsSpan(first, slots)).Sum();
            var walks = Array.ConvertAll(topKwh, _ => walk = (DayPersistence * walk) + random.Normal());
            var part = skies.AsSpan(first, slots);
            Draw(
                part,
                suns.AsSpan(first, slots),
                DailyClearness(walks, topKwh, globalKwh),
                climate.TemperatureC[month],
                random
            );
            Scale(part, globalKwh, climate.DiffuseKwhPerM2[month] / climate.GlobalKwhPerM2[month]);
            first += slots;
        }

        return skies;
    }

    private static double[] TopOfAtmosphereKwhPerM2(ReadOnlySpan<SunPosition> suns)
    {
        var days = new double[suns.Length / QuarterHours.PerDay];
        for (var slot = 0; slot < suns.Length; slot++)
        {
            days[slot / QuarterHours.PerDay] += suns[slot].ExtraterrestrialHorizontalWPerM2 * QuarterHours.Hours / 1000;
        }

        return days;
    }

    /// <summary>Spreads the days from dullest to brightest in the order of the walk, bent so that the month gets its irradiation.</summary>
    private static double[] DailyClearness(double[] walks, double[] topKwh, double globalKwh)
    {
        var ranks = Array.ConvertAll(walks, walk => (walks.Count(other => other < walk) + 0.5) / walks.Length);
        double[] Bent(double bend) =>
            Array.ConvertAll(ranks, rank => double.Lerp(DullestClearness, BrightestClearness, Math.Pow(rank, bend)));
        return Bent(
            Roots.Bisect(
                bend => Bent(bend).Zip(topKwh, (clearness, top) => clearness * top).Sum() > globalKwh,
                0.1,
                10,
                0.01
            )
        );
    }

    private static void Draw(
        Span<Sky> skies,
        ReadOnlySpan<SunPosition> suns,
        double[] dailyClearness,
        double meanC,
        SeededRandom random
    )
    {
        var (cloud, warmth, meanUp) = (0.0, 0.0, 0.0);
        for (var slot = 0; slot < skies.Length; slot++)
        {
            var (sun, ofDay) = (suns[slot], dailyClearness[slot / QuarterHours.PerDay]);
            warmth = slot % QuarterHours.PerDay == 0 ? (0.75 * warmth) + (2.2 * random.Normal()) : warmth;
            meanUp = double.Lerp(meanUp, sun.Up, 1.0 / QuarterHours.PerDay);
            var temperatureC = meanC + warmth + (14 * ofDay * (suns[Math.Max(0, slot - 8)].Up - meanUp));
            var clearness = 0.0;
            if (sun.Up > 0)
            {
                // Clouds come and go most on days that are neither overcast nor clear, and a low sun shines through more air.
                cloud =
                    (CloudPersistence * cloud)
                    + (Math.Sqrt(1 - (CloudPersistence * CloudPersistence)) * random.Normal());
                var spread = CloudSpread * Math.Min(1, Math.Min(ofDay, 0.78 - ofDay) / 0.3);
                clearness = Math.Clamp(ofDay + (spread * cloud), 0.02, 0.76) * (1.1 - (0.45 * Math.Exp(-4 * sun.Up)));
            }

            var global = clearness * sun.ExtraterrestrialHorizontalWPerM2;
            skies[slot] = new Sky(sun, global, global * Sky.DiffuseShare(clearness), temperatureC, WindMPerS);
        }
    }

    private static void Scale(Span<Sky> skies, double globalKwh, double diffuseShare)
    {
        var (global, beam) = (1e-9, 1e-9);
        foreach (ref readonly var sky in skies)
        {
            (global, beam) = (global + sky.GlobalWPerM2, beam + sky.GlobalWPerM2 - sky.DiffuseWPerM2);
        }

        var (factor, beamFactor) = (globalKwh * 1000 / QuarterHours.Hours / global, (1 - diffuseShare) * global / beam);
        foreach (ref var sky in skies)
        {
            var beamWPerM2 = Math.Min(0.9 * sky.GlobalWPerM2, beamFactor * (sky.GlobalWPerM2 - sky.DiffuseWPerM2));
            sky = sky with
            {
                GlobalWPerM2 = factor * sky.GlobalWPerM2,
                DiffuseWPerM2 = factor * (sky.GlobalWPerM2 - beamWPerM2),
            };
        }
    }
}
