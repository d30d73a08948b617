using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.History;

/// <summary>
/// Lays a system's meters onto one series of quarter-hours. For each meter, interval readings come first, and totals
/// fill what they leave. Then the meters are added up.
/// </summary>
internal sealed class MeterMerge
{
    private readonly IReadOnlyList<PlantDay> days;
    private readonly ChannelSeries series;
    private readonly TotalCoverage coverage;
    private readonly PlausibilityScreen screen;

    private MeterMerge(IReadOnlyList<PlantDay> days, SlotRange slots, double annualConsumptionKwh)
    {
        this.days = days;
        series = new ChannelSeries(slots);
        coverage = new TotalCoverage(series);
        screen = new PlausibilityScreen(days, annualConsumptionKwh);
    }

    private SlotRange Slots => series.Slots;

    /// <param name="days">
    /// The plant's days from commissioning to the day before <c>asOf</c>. Readings outside them are not used.
    /// </param>
    public static MergedMeters Merge(MeterHistory readings, IReadOnlyList<PlantDay> days, HouseModel model)
    {
        var merge = new MeterMerge(days, SlotsWithReadings(readings, days), model.AnnualConsumptionKwh);
        var meters = MetersOf(readings);

        // Most systems have no totals, and are spared the simulation behind the weights.
        var typical = new Lazy<TotalWeights>(() => TotalWeights.Typical(model, days, merge.Slots));
        merge.AddUp(meters, Channels.Energy, typical);

        // The timing of each channel depends on the others, so totals are spread again once all are known.
        var spreadChannels = merge.coverage.SpreadChannels;
        if (spreadChannels.Count > 0)
        {
            var fitted = typical.Value.FittedTo(merge.series, merge.coverage);
            merge.AddUp(meters, spreadChannels, new Lazy<TotalWeights>(fitted));
        }

        return new MergedMeters(merge.series, merge.coverage, [.. merge.screen.Warnings()]);
    }

    private static SlotRange SlotsOf(WeekKey week) =>
        SlotRange.Starting(new Slot(week.Week * MeterWeek.Slots), MeterWeek.Slots);

    /// <summary>
    /// The slots from the first week with readings to the end of the last week or total, within the days.
    /// </summary>
    private static SlotRange SlotsWithReadings(MeterHistory readings, IReadOnlyList<PlantDay> days)
    {
        if (days.Count == 0)
        {
            return default;
        }

        var life = new SlotRange(days[0].Slots.From, days[^1].Slots.To);
        var weeks = readings.Weeks.Keys.Select(SlotsOf).ToList();
        var totalEnds = readings.Weeks.Values.SelectMany(week => week.Totals).Select(total => Slot.Nearest(total.To));

        var from = weeks.Select(week => week.From).DefaultIfEmpty(life.To).Aggregate(Slot.Earlier);
        var to = weeks.Select(week => week.To).Concat(totalEnds).DefaultIfEmpty().Aggregate(Slot.Later);
        return life.Intersect(new SlotRange(from, to));
    }

    /// <summary>Lists the meters by name, so that sums do not depend on the order of recording.</summary>
    private static List<Meter> MetersOf(MeterHistory readings)
    {
        var byName = readings
            .Weeks.GroupBy(entry => entry.Key.Meter)
            .OrderBy(weeks => weeks.Key, StringComparer.Ordinal);
        return [.. byName.Select(weeks => new Meter([.. weeks]))];
    }

    /// <summary>
    /// Adds one meter to the sum. It counts from its first value to its last. A gap in between leaves the sum missing,
    /// since missing is not zero.
    /// </summary>
    private static void AddMeter(float[] sum, bool[] isCounted, float[] kwh)
    {
        var first = kwh.AsSpan().IndexOfAnyExcept(ChannelSeries.Missing);
        var last = kwh.AsSpan().LastIndexOfAnyExcept(ChannelSeries.Missing);
        for (var at = Math.Max(first, 0); at <= last; at++)
        {
            sum[at] = isCounted[at] ? sum[at] + kwh[at] : kwh[at];
            isCounted[at] = true;
        }
    }

    /// <summary>Shares what finer data leaves of a total among the missing quarter-hours of its period.</summary>
    private static void Spread(double totalKwh, Span<float> kwh, ReadOnlySpan<float> weights)
    {
        var leftKwh = totalKwh;
        var missingWeight = 0.0;
        for (var at = 0; at < kwh.Length; at++)
        {
            if (ChannelSeries.IsMissing(kwh[at]))
            {
                missingWeight += weights[at];
            }
            else
            {
                leftKwh -= kwh[at];
            }
        }

        for (var at = 0; at < kwh.Length; at++)
        {
            if (ChannelSeries.IsMissing(kwh[at]))
            {
                kwh[at] = (float)(Math.Max(leftKwh, 0) * weights[at] / missingWeight);
            }
        }
    }

    private void AddUp(List<Meter> meters, IEnumerable<Channel> channels, Lazy<TotalWeights> weights)
    {
        foreach (var channel in channels)
        {
            var isCounted = new bool[Slots.Count];
            foreach (var meter in meters)
            {
                if (ChannelOf(meter, channel, weights) is { } kwh)
                {
                    AddMeter(series.Of(channel), isCounted, kwh);
                }
            }
        }
    }

    /// <returns>Null if the meter does not have the channel.</returns>
    private float[]? ChannelOf(Meter meter, Channel channel, Lazy<TotalWeights> weights)
    {
        var intervalWeeks = meter.Weeks.FindAll(entry => entry.Value.Cells[(int)channel] is not null);
        var totals = PeriodEnergy.In(meter.Weeks.SelectMany(entry => entry.Value.Totals), channel).ToList();
        if (intervalWeeks.Count == 0 && totals.Count == 0)
        {
            return null;
        }

        var kwh = ChannelSeries.AllMissing(Slots.Count);
        foreach (var (key, week) in intervalWeeks)
        {
            CopyWeek(week, SlotsOf(key), channel, kwh);
        }

        if (intervalWeeks.Count > 0)
        {
            ScreenDays(channel, kwh);
        }

        // A shorter total says more, so it goes first.
        foreach (var total in totals.OrderBy(total => total.To - total.From).ThenBy(total => total.From))
        {
            AddTotal(total, channel, kwh, weights.Value.Of(channel));
        }

        return kwh;
    }

    private void CopyWeek(MeterWeek week, SlotRange weekSlots, Channel channel, float[] kwh)
    {
        var slots = Slots;
        foreach (var slot in weekSlots.Intersect(slots))
        {
            kwh[slots.OffsetOf(slot)] = week.QuarterHourKwh(channel, weekSlots.OffsetOf(slot));
        }
    }

    private void ScreenDays(Channel channel, float[] kwh)
    {
        foreach (var day in days)
        {
            var within = day.Slots.Intersect(Slots);
            if (!within.IsEmpty)
            {
                screen.ScreenDay(day, channel, PartOf(kwh, within));
            }
        }
    }

    private void AddTotal(PeriodEnergy total, Channel channel, float[] kwh, float[] weights)
    {
        var period = new SlotRange(Slot.Nearest(total.From), Slot.Nearest(total.To));
        var endsWithin = period.To > Slots.From && period.To <= Slots.To;

        // A period that began before commissioning holds consumption and import from before it. Its other channels
        // are all the system's.
        var holdsEarlierEnergy = period.From < Slots.From && channel is Channel.Consumption or Channel.GridImport;
        if (!endsWithin || holdsEarlierEnergy)
        {
            return;
        }

        var isPlausible = screen.ScreenTotal(total, channel, period);
        if (!isPlausible)
        {
            return;
        }

        var within = period.Intersect(Slots);
        coverage.Add(channel, within, kwh);
        Spread(total.Kwh, PartOf(kwh, within), PartOf(weights, within));
    }

    private Span<float> PartOf(float[] values, SlotRange range) =>
        values.AsSpan(Slots.OffsetOf(range.From), range.Count);

    private sealed record Meter(List<KeyValuePair<WeekKey, MeterWeek>> Weeks);
}
