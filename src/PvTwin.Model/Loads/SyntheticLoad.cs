using PvTwin.Model.Metering;

namespace PvTwin.Model.Loads;

/// <summary>
/// Seeded years of consumption: a base load, a daily rhythm and bursts from appliances. A smooth profile would
/// overstate self-consumption. Each is kWh for the quarter-hours of a UTC year of 365 days.
/// </summary>
internal static class SyntheticLoad
{
    private const ulong BaseSeed = 4827;

    // Consumption by the kind of devices, relative to the typical one. That is the median of a population in which a
    // quarter of the households have efficient devices.
    private const double EfficientDevicesFactor = 0.75;
    private const double MixedDevicesFactor = 1.065;

    /// <summary>Households with mixed devices differ by this much, as a standard deviation of the logarithm.</summary>
    private const double MixedDevicesSigma = 0.15;

    /// <summary>A logistic distribution whose scale is one over this is close to the standard normal one.</summary>
    private const double LogisticToNormal = 1.7;

    /// <summary>Steps of the golden ratio fill the range from 0 to 1 evenly, however few are taken.</summary>
    private const double GoldenStep = 0.6180339887;

    /// <summary>A burst lasts one, two or three quarter-hours, each as likely.</summary>
    private const int MaxBurstSlots = 3;

    private const int MeanBurstSlots = 2;

    /// <summary>The day of the year, from 0, on which people are busiest indoors.</summary>
    private const int MidwinterDay = 10;

    // The times at which nobody is there, as days of the year from 0.
    private static readonly DayRange JulyHoliday = new(186, 205);
    private static readonly DayRange DecemberHoliday = new(349, 364);
    private static readonly DayRange OfficeHoliday = new(357, 364);

    /// <summary>The holidays of a typical German school.</summary>
    private static readonly DayRange[] SchoolHolidays =
    [
        new(0, 5),
        new(104, 117),
        new(195, 238),
        new(286, 299),
        new(356, 364),
    ];

    public static double TypicalKwh(LoadProfile profile, Devices devices)
    {
        var factor = devices == Devices.Efficient ? EfficientDevicesFactor : 1;
        return Routine.Of(profile).TypicalKwh * factor;
    }

    /// <summary>
    /// The consumption of one household. Successive seeds spread evenly around the typical one, so that a few make a
    /// fair sample.
    /// </summary>
    public static double DrawnKwh(LoadProfile profile, Devices devices, ulong seed)
    {
        var typicalKwh = TypicalKwh(profile, devices);
        if (devices == Devices.Efficient)
        {
            return typicalKwh;
        }

        // The quantile of a log-logistic distribution, which stands in for a log-normal one.
        var probability = Math.Clamp((0.5 + (seed * GoldenStep)) % 1, min: 0.01, max: 0.99);
        var odds = probability / (1 - probability);
        var factor = MixedDevicesFactor * Math.Pow(odds, MixedDevicesSigma / LogisticToNormal);
        return typicalKwh * factor;
    }

    public static float[] Year(LoadProfile profile, Holiday holiday, Devices devices, LocalYear clock, ulong seed)
    {
        var routine = Routine.Of(profile);
        var random = new SeededRandom(BaseSeed + seed);
        var activity = DrawActivity(profile, holiday, clock, random);
        var activitySum = activity.Sum();

        // The year's energy in its three parts. The rhythm and the bursts follow the activity.
        var yearKwh = TypicalKwh(profile, devices);
        var meanBaseKwh = yearKwh * routine.BaseShare / activity.Length;
        var rhythmKwhPerActivity = yearKwh * (1 - routine.BaseShare - routine.BurstShare) / activitySum;
        var meanBurstKwh = MeanBurstSlots * routine.BurstKw * QuarterHours.Hours;
        var burstsPerActivity = yearKwh * routine.BurstShare / meanBurstKwh / activitySum;

        var kwh = new float[activity.Length];
        for (var slot = 0; slot < kwh.Length; slot++)
        {
            var baseKwh = meanBaseKwh * random.Between(low: 0.6, high: 1.4);
            var rhythmKwh = rhythmKwhPerActivity * activity[slot] * random.Between(low: 0.3, high: 1.7);
            kwh[slot] += (float)(baseKwh + rhythmKwh);

            if (random.Next() < burstsPerActivity * activity[slot])
            {
                AddBurst(kwh, slot, routine.BurstKw, random);
            }
        }

        return kwh;
    }

    private static void AddBurst(float[] kwh, int firstSlot, double meanKw, SeededRandom random)
    {
        var kwhPerSlot = (float)(meanKw * QuarterHours.Hours * random.Between(low: 0.25, high: 1.75));
        var slotCount = 1 + (int)(MaxBurstSlots * random.Next());
        for (var slot = firstSlot; slot < firstSlot + slotCount; slot++)
        {
            kwh[slot % kwh.Length] += kwhPerSlot;
        }
    }

    /// <summary>
    /// How busy each quarter-hour of the UTC year is, without a unit: its day's level times its hour's.
    /// </summary>
    private static double[] DrawActivity(LoadProfile profile, Holiday holiday, LocalYear clock, SeededRandom random)
    {
        var routine = Routine.Of(profile);
        var dayLevels = new double[LocalYear.Days];
        for (var day = 0; day < dayLevels.Length; day++)
        {
            if (!IsAway(profile, holiday, day))
            {
                var season = 1 + (routine.WinterSwing * Math.Cos(2 * Math.PI * (day - MidwinterDay) / LocalYear.Days));
                dayLevels[day] = season * random.Between(low: 0.6, high: 1.4);
            }
        }

        var activity = new double[clock.LocalSlots.Length];
        for (var slot = 0; slot < activity.Length; slot++)
        {
            var (day, slotOfDay) = Math.DivRem(clock.LocalSlots[slot], QuarterHours.PerDay);
            activity[slot] =
                dayLevels[day] * routine.ActivityAt(hour: slotOfDay / QuarterHours.PerHour, LocalYear.IsWeekend(day));
        }

        return activity;
    }

    private static bool IsAway(LoadProfile profile, Holiday holiday, int day) =>
        (profile, holiday) switch
        {
            (LoadProfile.School, _) => Array.Exists(SchoolHolidays, closed => closed.Contains(day)),
            (LoadProfile.Office, _) => OfficeHoliday.Contains(day),
            (_, Holiday.July) => JulyHoliday.Contains(day),
            (_, Holiday.December) => DecemberHoliday.Contains(day),
            _ => false,
        };

    /// <summary>Days of the year, with both ends included.</summary>
    private readonly record struct DayRange(int First, int Last)
    {
        public bool Contains(int day) => First <= day && day <= Last;
    }
}
