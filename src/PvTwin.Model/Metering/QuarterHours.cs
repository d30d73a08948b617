namespace PvTwin.Model.Metering;

/// <summary>The model's time axis. A slot is a quarter-hour, counted from 1970-01-01T00:00Z.</summary>
internal static class QuarterHours
{
    public const int Seconds = 900;
    public const double Hours = 0.25;
    public const int PerDay = 96;
    public const int PerYear = 365 * PerDay;

    private static readonly DateOnly Epoch = new(1970, 1, 1);
    private static readonly short[] DayOfCommonYear =
    [
        .. Enumerable.Range(0, 260 * 365).Select(day => (short)CommonDay(Epoch.AddDays(day))),
    ];

    /// <summary>The slot whose start is nearest to <paramref name="instant"/>.</summary>
    public static int Nearest(DateTimeOffset instant) => (int)((instant.ToUnixTimeSeconds() + (Seconds / 2)) / Seconds);

    public static DateTimeOffset StartOf(int slot) => DateTimeOffset.FromUnixTimeSeconds((long)slot * Seconds);

    /// <summary>The slot's place in a UTC year of 365 days; 29 February shares the places of the 28th.</summary>
    public static int OfYear(int slot) => (DayOfCommonYear[slot / PerDay] * PerDay) + (slot % PerDay);

    /// <summary>How many of the slots from this one on have places that follow each other in the year.</summary>
    public static int RunInYear(int slot, int count)
    {
        var day = slot / PerDay;
        while ((day + 1) * PerDay < slot + count && DayOfCommonYear[day + 1] == DayOfCommonYear[day] + 1)
        {
            day++;
        }

        return Math.Min(count, ((day + 1) * PerDay) - slot);
    }

    private static int CommonDay(DateOnly day) =>
        day.DayOfYear - (DateTime.IsLeapYear(day.Year) && day.DayOfYear >= 60 ? 2 : 1);
}
