using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.History;

/// <summary>Holds out readings that the system cannot have had, and keeps a list of them.</summary>
/// <param name="days">The plant's days from commissioning on, without a gap.</param>
internal sealed class PlausibilityScreen(IReadOnlyList<PlantDay> days, double annualConsumptionKwh)
{
    private readonly List<Rejected> tooLarge = [];
    private readonly List<Rejected> negative = [];

    /// <summary>Marks a day's interval readings as missing if their sum or their peak is out of reach.</summary>
    public void ScreenDay(PlantDay day, Channel channel, Span<float> kwh)
    {
        var dayKwh = 0f;
        var peakKwh = 0f;
        foreach (var slotKwh in kwh)
        {
            if (slotKwh > 0)
            {
                dayKwh += slotKwh;
                peakKwh = float.MaxNative(peakKwh, slotKwh);
            }
        }

        var limitKwh = MaxDailyKwh(channel, day);
        if (dayKwh > limitKwh || peakKwh > Plausibility.MaxQuarterHourShare * limitKwh)
        {
            tooLarge.Add(new Rejected(day.Date, channel, dayKwh));
            kwh.Fill(ChannelSeries.Missing);
        }
    }

    /// <summary>
    /// Checks a total, and lists it for a warning if it cannot be true. A negative total comes from a register reading
    /// that fell.
    /// </summary>
    /// <returns>Whether the total may be used.</returns>
    public bool ScreenTotal(PeriodEnergy total, Channel channel, SlotRange period)
    {
        var lastDay = DayAt(period.Last);
        var dayCount = Math.Max(1, (total.To - total.From).TotalDays);
        if (total.Kwh > dayCount * MaxDailyKwh(channel, lastDay))
        {
            tooLarge.Add(new Rejected(DayAt(period.From).Date, channel, total.Kwh));
            return false;
        }

        if (total.Kwh < 0)
        {
            negative.Add(new Rejected(lastDay.Date.AddDays(1), channel, total.Kwh));
            return false;
        }

        return true;
    }

    /// <summary>
    /// One warning for readings that are too large and one for negative totals. Each names its first case.
    /// </summary>
    public IEnumerable<Message> Warnings()
    {
        if (tooLarge.Count > 0)
        {
            var first = First(tooLarge);
            var dayCount = tooLarge.DistinctBy(reading => reading.On).Count();
            yield return HistoryMessages.HeldOut(dayCount, first.Kwh, first.Channel, first.On);
        }

        if (negative.Count > 0)
        {
            var first = First(negative);
            yield return HistoryMessages.RegisterFell(first.Channel, first.On);
        }
    }

    private static Rejected First(List<Rejected> readings) =>
        readings
            .OrderBy(reading => reading.On)
            .ThenBy(reading => reading.Channel)
            .ThenBy(reading => reading.Kwh)
            .First();

    private double MaxDailyKwh(Channel channel, PlantDay day) =>
        Plausibility.MaxDailyKwh(channel, day.Equipment.PeakKwp, annualConsumptionKwh);

    /// <summary>The day that holds the slot, or the nearest one.</summary>
    private PlantDay DayAt(Slot slot)
    {
        // Counting in days of 24 hours is at most one day off, where the clocks have changed.
        var index = Math.Clamp((slot - days[0].Slots.From) / QuarterHours.PerDay, 0, days.Count - 1);
        if (slot < days[index].Slots.From)
        {
            index--;
        }
        else if (slot >= days[index].Slots.To)
        {
            index++;
        }

        return days[Math.Clamp(index, 0, days.Count - 1)];
    }

    private sealed record Rejected(DateOnly On, Channel Channel, double Kwh);
}
