using PvTwin.Model;

namespace PvTwin.Formats.Meters.Basics;

/// <summary>Converts between local days and Unix seconds.</summary>
internal static class UnixDays
{
    public static DateOnly DayAt(this LocalCalendar calendar, long unixSeconds) =>
        calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(unixSeconds));

    /// <summary>The last day of an interval that ends at this time. Midnight belongs to the day before.</summary>
    public static DateOnly DayEndingAt(this LocalCalendar calendar, long unixSeconds) =>
        calendar.DayAt(unixSeconds - 1);

    public static long UnixStartOf(this LocalCalendar calendar, DateOnly day) =>
        calendar.StartOf(day).ToUnixTimeSeconds();
}
