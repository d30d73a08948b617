namespace PvTwin.Model.Metering;

/// <summary>
/// The model's time axis: quarter-hours, counted from 1970-01-01T00:00Z. <see cref="Slot"/> and
/// <see cref="SlotOfYear"/> are the typed forms of the numbers here.
/// </summary>
internal static class QuarterHours
{
    public const int Seconds = 900;
    public const double Hours = 0.25;
    public const int PerHour = 4;
    public const int PerDay = 96;

    /// <summary>The model's typical years have no leap day.</summary>
    public const int DaysPerYear = 365;

    public const int PerYear = DaysPerYear * PerDay;

    /// <summary>The axis reaches well past the horizon of any system.</summary>
    private const int YearsCovered = 260;

    private const int LeapDayOfYear = 60;

    private static readonly DateOnly Epoch = new(1970, 1, 1);

    /// <summary>For each day since the epoch, its index in a year without a leap day.</summary>
    private static readonly short[] DayOfCommonYear =
    [
        .. Enumerable.Range(0, YearsCovered * DaysPerYear).Select(day => (short)CommonDay(Epoch.AddDays(day))),
    ];

    /// <summary>The slot whose start is nearest to <paramref name="instant"/>.</summary>
    public static int Nearest(DateTimeOffset instant) => (int)((instant.ToUnixTimeSeconds() + (Seconds / 2)) / Seconds);

    public static DateTimeOffset StartOf(int slot) => DateTimeOffset.FromUnixTimeSeconds((long)slot * Seconds);

    /// <summary>The slot's place in a UTC year of 365 days; 29 February shares the places of the 28th.</summary>
    public static int OfYear(int slot) => (DayOfCommonYear[slot / PerDay] * PerDay) + (slot % PerDay);

    /// <summary>How many of the slots from this one on have places that follow each other in the year.</summary>
    public static int RunInYear(int slot, int count)
    {
        var nextDay = (slot / PerDay) + 1;
        while (nextDay * PerDay < slot + count && FollowsInYear(nextDay))
        {
            nextDay++;
        }

        return Math.Min(count, (nextDay * PerDay) - slot);
    }

    /// <summary>
    /// Whether a day's place in the year follows that of the day before. It does not on 1 January and 29 February.
    /// </summary>
    private static bool FollowsInYear(int day) => DayOfCommonYear[day] == DayOfCommonYear[day - 1] + 1;

    private static int CommonDay(DateOnly day)
    {
        var index = day.DayOfYear - 1;
        var isFromLeapDayOn = DateTime.IsLeapYear(day.Year) && day.DayOfYear >= LeapDayOfYear;
        return isFromLeapDayOn ? index - 1 : index;
    }
}
