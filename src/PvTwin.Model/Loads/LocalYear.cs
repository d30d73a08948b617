using NodaTime;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Loads;

/// <summary>Lays local habits onto the model's UTC year, with the weekdays and summer time of 2018, which began on a Monday.</summary>
internal sealed class LocalYear
{
    public const int Year = 2018;

    public LocalYear(LocalCalendar calendar)
    {
        LocalSlots = new int[QuarterHours.PerYear];
        var (start, shift) = (Instant.FromUtc(Year, 1, 1, 0, 0), 0);
        for (var slot = 0; slot < LocalSlots.Length; slot++)
        {
            if (slot % QuarterHours.PerDay == 0)
            {
                shift =
                    calendar
                        .Zone.GetUtcOffset(start + Duration.FromMinutes(15L * slot) + Duration.FromHours(12))
                        .Seconds / QuarterHours.Seconds;
            }

            LocalSlots[slot] = (slot + shift + QuarterHours.PerYear) % QuarterHours.PerYear;
        }
    }

    /// <summary>For each quarter-hour of the UTC year, that of the local year.</summary>
    public int[] LocalSlots { get; }

    /// <param name="dayOfYear">From 0.</param>
    public static bool IsWeekend(int dayOfYear) => dayOfYear % 7 >= 5;

    /// <summary>A profile on the local clock, as shares of the year in UTC.</summary>
    public float[] Shares(IReadOnlyList<double> local) =>
        Series.Normalised(Array.ConvertAll(LocalSlots, slot => (float)local[slot]));
}
