using PvTwin.Model.Metering;

namespace PvTwin.Model.Loads;

/// <summary>
/// Seeded years of consumption: a base load, a daily rhythm and bursts from appliances. A smooth profile would overstate
/// self-consumption. Each is kWh for the quarter-hours of a UTC year of 365 days.
/// </summary>
internal static class SyntheticLoad
{
    /// <summary>Against the typical consumption, which is the median where a quarter of households have efficient devices.</summary>
    private const double EfficientShare = 0.75,
        MixedShare = 1.065;

    /// <summary>Households with mixed devices differ by this much, as a standard deviation of the logarithm.</summary>
    private const double DeviceSpread = 0.15;

    /// <summary>The first and last day of the year, from 0, of a typical German school's holidays.</summary>
    private static readonly (int First, int Last)[] SchoolHolidays =
    [
        (0, 5),
        (104, 117),
        (195, 238),
        (286, 299),
        (356, 364),
    ];

    public static double TypicalKwh(LoadProfile profile, Devices devices) =>
        Routine.Of(profile).TypicalKwh * (devices == Devices.Efficient ? EfficientShare : 1);

    /// <summary>The consumption of one household. Successive seeds spread evenly around the typical one, so that a few make a fair sample.</summary>
    public static double DrawnKwh(LoadProfile profile, Devices devices, ulong seed)
    {
        // Golden-ratio steps through a logistic curve, which is close to the normal one at a scale of 1 / 1.7.
        var quantile = Math.Clamp((0.5 + (seed * 0.6180339887)) % 1, 0.01, 0.99);
        return TypicalKwh(profile, devices)
            * (devices == Devices.Efficient ? 1 : MixedShare * Math.Pow(quantile / (1 - quantile), DeviceSpread / 1.7));
    }

    public static float[] Year(LoadProfile profile, Holiday holiday, Devices devices, LocalYear clock, ulong seed)
    {
        var (routine, random) = (Routine.Of(profile), new SeededRandom(4827 + seed));
        var yearKwh = TypicalKwh(profile, devices);
        var activity = Activity(profile, routine, holiday, clock, random);
        var (kwh, activitySum) = (new float[activity.Length], activity.Sum());
        var livingKwh = yearKwh * (1 - routine.BaseShare - routine.BurstShare) / activitySum;

        // A burst lasts two quarter-hours on average.
        var burstChance = yearKwh * routine.BurstShare / (2 * routine.BurstKw * QuarterHours.Hours) / activitySum;
        for (var slot = 0; slot < kwh.Length; slot++)
        {
            kwh[slot] += (float)(
                (yearKwh * routine.BaseShare / kwh.Length * random.Between(0.6, 1.4))
                + (livingKwh * activity[slot] * random.Between(0.3, 1.7))
            );
            if (random.Next() < burstChance * activity[slot])
            {
                var burstKwh = (float)(routine.BurstKw * QuarterHours.Hours * random.Between(0.25, 1.75));
                for (var later = (int)(3 * random.Next()); later >= 0; later--)
                {
                    kwh[(slot + later) % kwh.Length] += burstKwh;
                }
            }
        }

        return kwh;
    }

    private static double[] Activity(
        LoadProfile profile,
        Routine routine,
        Holiday holiday,
        LocalYear clock,
        SeededRandom random
    )
    {
        var days = Enumerable
            .Range(0, 365)
            .Select(day =>
            {
                var isAway = profile switch
                {
                    LoadProfile.School => Array.Exists(SchoolHolidays, closed =>
                        closed.First <= day && day <= closed.Last
                    ),
                    LoadProfile.Office => day >= 357,
                    _ => (holiday, day) is (Holiday.July, >= 186 and < 206) or (Holiday.December, >= 349),
                };
                var season = 1 + (routine.WinterSwing * Math.Cos(2 * Math.PI * (day - 10) / 365));
                return (
                    Hours: LocalYear.IsWeekend(day) ? routine.Weekend : routine.Workday,
                    Level: isAway ? 0 : season * random.Between(0.6, 1.4)
                );
            })
            .ToArray();
        return Array.ConvertAll(clock.LocalSlots, slot =>
            days[slot / QuarterHours.PerDay].Level
            * (days[slot / QuarterHours.PerDay].Hours[slot % QuarterHours.PerDay / 4] - '0')
        );
    }
}
