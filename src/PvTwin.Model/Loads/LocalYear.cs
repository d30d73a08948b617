using NodaTime;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Loads;

/// <summary>
/// Lays local habits onto the model's UTC year, with the weekdays and summer time of 2018, which began on a Monday.
/// </summary>
internal sealed class LocalYear(LocalCalendar calendar)
{
    public const int Year = 2018;
    public const int Days = 365;

    /// <summary>The days of the week are counted from 0 for Monday.</summary>
    private const int Saturday = 5;

    /// <summary>For each quarter-hour of the UTC year, that of the local year.</summary>
    public int[] LocalSlots { get; } = LocalSlotsIn(calendar.Zone);

    /// <param name="dayOfYear">From 0.</param>
    public static bool IsWeekend(int dayOfYear) => dayOfYear % 7 >= Saturday;

    /// <summary>A profile on the local clock, as shares of the year in UTC.</summary>
    public float[] Shares(IReadOnlyList<double> local) =>
        Series.Normalised(Array.ConvertAll(LocalSlots, slot => (float)local[slot]));

    /// <summary>Each UTC day keeps the offset of its noon. Slots beyond either end of the year wrap around.</summary>
    private static int[] LocalSlotsIn(DateTimeZone zone)
    {
        var firstNoon = Instant.FromUtc(Year, monthOfYear: 1, dayOfMonth: 1, hourOfDay: 12, minuteOfHour: 0);
        var localSlots = new int[QuarterHours.PerYear];
        for (var day = 0; day < Days; day++)
        {
            var offsetSlots = zone.GetUtcOffset(firstNoon + Duration.FromDays(day)).Seconds / QuarterHours.Seconds;
            for (var slot = day * QuarterHours.PerDay; slot < (day + 1) * QuarterHours.PerDay; slot++)
            {
                localSlots[slot] = (slot + offsetSlots + QuarterHours.PerYear) % QuarterHours.PerYear;
            }
        }

        return localSlots;
    }
}
