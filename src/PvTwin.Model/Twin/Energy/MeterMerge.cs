using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>Lays all of a system's meters onto one run of quarter-hours: fine data first, then totals, then the meters' sum.</summary>
internal sealed class MeterMerge
{
    private readonly IReadOnlyList<PlantDay> days;
    private readonly double annualConsumptionKwh;
    private readonly SortedSet<(DateOnly On, Channel Channel, double Kwh)> heldOut = [];
    private readonly SortedSet<(DateOnly On, Channel Channel)> fallen = [];

    /// <param name="days">From commissioning to the day before <c>asOf</c>. Readings outside them are not used.</param>
    public MeterMerge(MeterHistory history, IReadOnlyList<PlantDay> days, SyntheticYear model)
    {
        (this.days, annualConsumptionKwh) = (days, model.AnnualConsumptionKwh);
        var (fromSlot, toSlot) = days.Count == 0 ? (0, 0) : (days[0].FromSlot, days[^1].ToSlot);
        var weeks = history.Weeks.Keys.Select(key => key.Week * MeterWeek.Slots).ToList();
        var totalEnds = history
            .Weeks.Values.SelectMany(week => week.Totals)
            .Select(total => QuarterHours.Nearest(total.To));
        Series = new ChannelSeries(
            Math.Max(fromSlot, weeks.DefaultIfEmpty(toSlot).Min()),
            Math.Min(toSlot, weeks.Select(slot => slot + MeterWeek.Slots).Concat(totalEnds).DefaultIfEmpty(0).Max())
        );
        Cover = new TotalCover(Series);

        var meters = history
            .Weeks.GroupBy(entry => entry.Key.Meter)
            .OrderBy(meter => meter.Key, StringComparer.Ordinal)
            .ToList();
        void Merge(IEnumerable<Channel> channels, Lazy<TotalShapes> shapes)
        {
            foreach (var channel in channels)
            {
                AddUp(Series.Of(channel), meters.Select(meter => ChannelOf([.. meter], channel, shapes)));
            }
        }

        // The timing of each channel depends on the others, which only a first round tells.
        var typical = new Lazy<TotalShapes>(() => TotalShapes.Of(model, days, Series));
        Merge(Channels.Energy, typical);
        if (Cover.SharedChannels is [_, ..] shared)
        {
            Merge(shared, new(typical.Value.FittedTo(Series, Cover)));
        }
    }

    public ChannelSeries Series { get; }

    public TotalCover Cover { get; }

    /// <summary>What was recorded but does not count.</summary>
    public IEnumerable<string> Warnings =>
        [
            .. heldOut
                .Take(1)
                .Select(first =>
                    $"Readings that this system cannot have had are held out and estimated "
                    + $"({heldOut.DistinctBy(day => day.On).Count()}×, first {first.Kwh:0} kWh of {first.Channel.InApi()} on {first.On:O}). "
                    + "If they are right, correct the system's size."
                ),
            .. fallen
                .Take(1)
                .Select(first =>
                    $"The meter reading of {first.Channel.InApi()} on {first.On:O} is below the one before, so the time between is "
                    + "estimated. Mend it, or mark it as a new device's."
                ),
        ];

    /// <summary>
    /// A meter counts from its first value to its last. A gap in between leaves the sum unknown, since missing is not zero.
    /// </summary>
    private static void AddUp(float[] sum, IEnumerable<float[]?> meters)
    {
        var counted = new bool[sum.Length];
        foreach (var kwh in meters.OfType<float[]>())
        {
            var (first, last) = (
                kwh.AsSpan().IndexOfAnyExcept(float.NaN),
                kwh.AsSpan().LastIndexOfAnyExcept(float.NaN)
            );
            for (var at = Math.Max(first, 0); at <= last; at++)
            {
                sum[at] = counted[at] ? sum[at] + kwh[at] : kwh[at];
                counted[at] = true;
            }
        }
    }

    private float[]? ChannelOf(List<KeyValuePair<WeekKey, MeterWeek>> weeks, Channel channel, Lazy<TotalShapes> shapes)
    {
        var fine = weeks.Where(entry => entry.Value.Cells[(int)channel] is not null).ToList();
        var totals = PeriodEnergy.In(weeks.SelectMany(entry => entry.Value.Totals), channel).ToList();
        if (fine.Count + totals.Count == 0)
        {
            return null;
        }

        var kwh = new float[Series.ToSlot - Series.FromSlot];
        Array.Fill(kwh, float.NaN);
        foreach (var (key, week) in fine)
        {
            var weekSlot = key.Week * MeterWeek.Slots;
            for (
                var slot = Math.Max(weekSlot, Series.FromSlot);
                slot < Math.Min(weekSlot + MeterWeek.Slots, Series.ToSlot);
                slot++
            )
            {
                kwh[slot - Series.FromSlot] = week.QuarterHourKwh(channel, slot - weekSlot);
            }
        }

        foreach (
            var day in days.Where(day => fine.Count > 0 && day.ToSlot > Series.FromSlot && day.FromSlot < Series.ToSlot)
        )
        {
            var slots = kwh.AsSpan(
                (Math.Max(day.FromSlot, Series.FromSlot) - Series.FromSlot)..(
                    Math.Min(day.ToSlot, Series.ToSlot) - Series.FromSlot
                )
            );
            var (dayKwh, peakKwh) = (0f, 0f);
            foreach (var slotKwh in slots)
            {
                (dayKwh, peakKwh) =
                    slotKwh > 0 ? (dayKwh + slotKwh, slotKwh > peakKwh ? slotKwh : peakKwh) : (dayKwh, peakKwh);
            }

            var limitKwh = Plausibility.MaxDailyKwh(channel, day.Equipment.PeakKwp, annualConsumptionKwh);
            if (dayKwh > limitKwh || peakKwh > Plausibility.MaxQuarterHourShare * limitKwh)
            {
                heldOut.Add((day.Date, channel, dayKwh));
                slots.Fill(float.NaN);
            }
        }

        foreach (var total in totals.OrderBy(total => total.To - total.From).ThenBy(total => total.From))
        {
            Spread(total, channel, kwh, shapes.Value.Of(channel));
        }

        return kwh;
    }

    private bool IsHeldOut(Channel channel, double kwh, PlantDay first, PlantDay last, double dayCount)
    {
        var isBeyond =
            kwh
            > Math.Max(1, dayCount) * Plausibility.MaxDailyKwh(channel, last.Equipment.PeakKwp, annualConsumptionKwh);
        if (isBeyond)
        {
            heldOut.Add((first.Date, channel, kwh));
        }
        else if (kwh < 0)
        {
            fallen.Add((last.Date.AddDays(1), channel));
        }

        return isBeyond || kwh < 0;
    }

    /// <summary>The day that holds the slot, or the nearest one.</summary>
    private PlantDay DayAt(int slot)
    {
        var index = Math.Clamp((slot - days[0].FromSlot) / QuarterHours.PerDay, 0, days.Count - 1);
        return days[
            Math.Clamp(
                index
                    + (
                        slot < days[index].FromSlot ? -1
                        : slot >= days[index].ToSlot ? 1
                        : 0
                    ),
                0,
                days.Count - 1
            )
        ];
    }

    /// <summary>Shares what finer data leaves of a total among the empty quarter-hours of its period.</summary>
    private void Spread(PeriodEnergy total, Channel channel, float[] kwh, float[] shape)
    {
        var (from, to) = (
            QuarterHours.Nearest(total.From) - Series.FromSlot,
            QuarterHours.Nearest(total.To) - Series.FromSlot
        );

        // A period that began before commissioning holds consumption and import from before it, but no PV or battery energy.
        if (
            to <= 0
            || to > kwh.Length
            || (from < 0 && channel is Channel.Consumption or Channel.GridImport)
            || IsHeldOut(
                channel,
                total.Kwh,
                DayAt(Series.FromSlot + from),
                DayAt(Series.FromSlot + to - 1),
                (total.To - total.From).TotalDays
            )
        )
        {
            return;
        }

        Cover.Add(channel, Series.FromSlot + Math.Max(from, 0), Series.FromSlot + to, kwh);
        var (leftKwh, emptyShape) = (total.Kwh, 0.0);
        for (var at = Math.Max(from, 0); at < to; at++)
        {
            (leftKwh, emptyShape) = float.IsNaN(kwh[at])
                ? (leftKwh, emptyShape + shape[at])
                : (leftKwh - kwh[at], emptyShape);
        }

        for (var at = Math.Max(from, 0); at < to; at++)
        {
            kwh[at] = float.IsNaN(kwh[at]) ? (float)(Math.Max(leftKwh, 0) * shape[at] / emptyShape) : kwh[at];
        }
    }
}
