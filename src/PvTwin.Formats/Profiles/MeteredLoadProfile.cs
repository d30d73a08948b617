using NodaTime;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Folds a meter's consumption into one <see cref="ProfileYear"/>. Each slot takes the readings of the latest year that
/// has any for it. A slot without readings takes the same time of the nearest week.
/// </summary>
internal sealed class MeteredLoadProfile
{
    private const int MinCoveredPercent = 90;
    private const int SlotsPerWeek = 7 * ProfileYear.SlotsPerDay;
    private const int MaxWeeksAway = 52;

    private readonly MeteredSlot[] slots = new MeteredSlot[ProfileYear.Slots];

    private MeteredLoadProfile() { }

    /// <returns>The energy in each slot of the year.</returns>
    /// <exception cref="InvalidInputException">The readings cover too little of a year.</exception>
    public static double[] From(MeterReadings readings, LocalCalendar calendar)
    {
        var profile = new MeteredLoadProfile();
        foreach (var reading in readings[Channel.Consumption].Where(reading => reading.IsFine))
        {
            profile.Add(reading, calendar.Zone);
        }

        profile.RequireCoverage();
        return [.. Enumerable.Range(0, ProfileYear.Slots).Select(profile.KwhIn)];
    }

    /// <summary>Spreads a reading evenly over the slots that it touches.</summary>
    private void Add(Reading reading, DateTimeZone zone)
    {
        var from = reading.FromUnixSeconds;
        while (from < reading.ToUnixSeconds)
        {
            var slotEnd = from + ProfileYear.SlotSeconds - (from % ProfileYear.SlotSeconds);
            var seconds = Math.Min(reading.ToUnixSeconds, slotEnd) - from;
            var kwh = reading.Value * seconds / reading.Seconds;
            AddToSlot(Instant.FromUnixTimeSeconds(from).InZone(zone), kwh, seconds);
            from = slotEnd;
        }
    }

    private void AddToSlot(ZonedDateTime start, double kwh, long seconds)
    {
        var isLeapDay = start is { Month: 2, Day: 29 };
        if (isLeapDay)
        {
            return;
        }

        var day = new DateOnly(ProfileYear.Year, start.Month, start.Day);
        var slotOfDay = (start.Hour * ProfileYear.SlotsPerHour) + (start.Minute / ProfileYear.SlotMinutes);
        var slot = ProfileYear.FirstSlotOf(day) + slotOfDay;

        // Readings come in order of time, so those of another year are older, and give way.
        var soFar = slots[slot].Year == start.Year ? slots[slot] : default;
        slots[slot] = new MeteredSlot(start.Year, soFar.Kwh + kwh, soFar.Seconds + seconds);
    }

    private void RequireCoverage()
    {
        var coveredShare = slots.Count(slot => slot.HasReadings) / (double)ProfileYear.Slots;
        if (coveredShare < MinCoveredPercent / 100.0)
        {
            var reason = LoadProfileMessages.TooLittleCovered(100 * coveredShare, MinCoveredPercent);
            throw InvalidInputException.ForWhole(reason);
        }
    }

    /// <summary>Searches outwards week by week, the later week first, and across the turn of the year.</summary>
    private double KwhIn(int slot)
    {
        for (var weeks = 0; weeks <= MaxWeeksAway; weeks++)
        {
            var later = SlotAt(slot + (weeks * SlotsPerWeek));
            if (later.HasReadings)
            {
                return later.WholeSlotKwh;
            }

            var earlier = SlotAt(slot - (weeks * SlotsPerWeek));
            if (earlier.HasReadings)
            {
                return earlier.WholeSlotKwh;
            }
        }

        return 0;
    }

    private MeteredSlot SlotAt(int slot) => slots[(slot + ProfileYear.Slots) % ProfileYear.Slots];

    /// <param name="Seconds">How long the readings last: two slots in the hour that autumn repeats.</param>
    private readonly record struct MeteredSlot(int Year, double Kwh, double Seconds)
    {
        public bool HasReadings => Seconds > 0;

        public double WholeSlotKwh => Kwh * ProfileYear.SlotSeconds / Seconds;
    }
}
