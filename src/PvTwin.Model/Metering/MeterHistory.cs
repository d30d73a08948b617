namespace PvTwin.Model.Metering;

/// <summary>The standing readings of a system: its meter events folded in the order in which they were recorded.</summary>
public sealed class MeterHistory(IEnumerable<KeyValuePair<WeekKey, MeterWeek>> known)
{
    private readonly Dictionary<WeekKey, MeterWeek> weeks = new(known);

    /// <summary>An event's values lie in one or two weeks, so this spares nearly every look-up.</summary>
    private (WeekKey Key, MeterWeek? Week) latest;

    public MeterHistory()
        : this([]) { }

    public IReadOnlyDictionary<WeekKey, MeterWeek> Weeks => weeks;

    /// <summary>How many values the applied events have superseded by clearly different ones.</summary>
    public int Replaced => weeks.Values.Sum(week => week.Replaced);

    public static MeterHistory Of(IEnumerable<MeterEvent> events)
    {
        var history = new MeterHistory();
        foreach (var recorded in events)
        {
            history.Apply(recorded);
        }

        return history;
    }

    /// <summary>The weeks that <see cref="Apply"/> reads and may change for this event.</summary>
    public static IEnumerable<WeekKey> WeeksOf(MeterEvent recorded)
    {
        var (from, seconds) = recorded switch
        {
            ReadingsRecorded day => (
                day.Start.ToUnixTimeSeconds(),
                day.IntervalMinutes
                    * 60L
                    * Math.Max(day.EnergyWh().Max(list => list?.Count ?? 0), day.StateOfCharge?.Count ?? 0)
            ),
            EnergyTotalRecorded total => (total.From.ToUnixTimeSeconds(), 1),
            MeterRead stand => (stand.At.ToUnixTimeSeconds(), 1),
            PeriodVoided period => (period.From.ToUnixTimeSeconds(), (long)(period.To - period.From).TotalSeconds),
            _ => throw new ArgumentException($"Unknown meter event {recorded.GetType().Name}.", nameof(recorded)),
        };
        var (first, last) = ((int)(from / MeterWeek.Seconds), (int)((from + seconds - 1) / MeterWeek.Seconds));
        return Enumerable.Range(first, last - first + 1).Select(week => new WeekKey(recorded.Meter, week));
    }

    /// <returns>Whether the event said anything new.</returns>
    public bool Apply(MeterEvent recorded) =>
        recorded switch
        {
            ReadingsRecorded day => ApplyIntervals(day),
            EnergyTotalRecorded total => WeekAt(total.Meter, total.From.ToUnixTimeSeconds())
                .SetTotal(new PeriodTotal(total.From, total.To, total.EnergyWh())),
            MeterRead stand => WeekAt(stand.Meter, stand.At.ToUnixTimeSeconds())
                .SetTotal(
                    new PeriodTotal(
                        stand.At,
                        stand.At,
                        stand.EnergyWh(),
                        stand.IsNewDevice == true ? FigureKind.FirstStand : FigureKind.Stand
                    )
                ),
            PeriodVoided period => WeeksOf(period)
                .Where(weeks.ContainsKey)
                .SelectMany(key =>
                    (period.Channels ?? Channels.All).Select(channel =>
                        weeks[key].Void(channel, (long)key.Week * MeterWeek.Seconds, period.From, period.To)
                    )
                )
                .ToList()
                .Contains(true),
            _ => throw new ArgumentException($"Unknown meter event {recorded.GetType().Name}.", nameof(recorded)),
        };

    /// <summary>
    /// The state of charge at the end of each quarter-hour, from 0 to 1; NaN where none was recorded. Of several batteries on
    /// meters of their own, it is the mean.
    /// </summary>
    internal float[] StatesOfCharge(int fromSlot, int toSlot)
    {
        var (sums, counts) = (new float[toSlot - fromSlot], new byte[toSlot - fromSlot]);
        foreach (var (key, week) in weeks.Where(entry => entry.Value.Cells[(int)Channel.StateOfCharge] is not null))
        {
            var weekSlot = key.Week * MeterWeek.Slots;
            for (var slot = Math.Max(weekSlot, fromSlot); slot < Math.Min(weekSlot + MeterWeek.Slots, toSlot); slot++)
            {
                if (week.StateOfCharge(slot - weekSlot) is var share and >= 0)
                {
                    sums[slot - fromSlot] += share;
                    counts[slot - fromSlot]++;
                }
            }
        }

        for (var at = 0; at < sums.Length; at++)
        {
            sums[at] /= counts[at];
        }

        return sums;
    }

    /// <summary>The start of the last quarter-hour or total before <paramref name="before"/> in which energy flowed.</summary>
    internal DateTimeOffset? LastFlow(Channel channel, DateTimeOffset before)
    {
        var endSlot = QuarterHours.Nearest(before);
        return weeks
            .GroupBy(entry => entry.Key.Week)
            .OrderByDescending(week => week.Key)
            .Select(week => week.SelectMany(entry => Flows(entry.Value, week.Key * MeterWeek.Slots)).Max())
            .FirstOrDefault(last => last is not null);

        IEnumerable<DateTimeOffset?> Flows(MeterWeek week, int firstSlot) =>
            Enumerable
                .Range(firstSlot, week.Cells[(int)channel] is null ? 0 : MeterWeek.Slots)
                .Where(slot => slot < endSlot && week.QuarterHourKwh(channel, slot - firstSlot) > 0)
                .Select(QuarterHours.StartOf)
                .Concat(
                    week.Totals.Where(total =>
                            total.Kind == FigureKind.Total && total.To <= before && total.EnergyWh[(int)channel] > 0
                        )
                        .Select(total => total.From)
                )
                .Cast<DateTimeOffset?>();
    }

    private bool ApplyIntervals(ReadingsRecorded day)
    {
        var (start, seconds) = (day.Start.ToUnixTimeSeconds(), day.IntervalMinutes * 60);
        var changed = false;
        foreach (var (channel, values) in Channels.Energy.Zip(day.EnergyWh()))
        {
            for (var index = 0; index < values?.Count; index++)
            {
                changed |=
                    values[index] is { } wh && SetEnergy(day.Meter, channel, start + (index * seconds), seconds, wh);
            }
        }

        for (var index = 0; index < day.StateOfCharge?.Count; index++)
        {
            var lastSecond = start + ((index + 1) * seconds) - 1;
            changed |=
                day.StateOfCharge[index] is { } share
                && WeekAt(day.Meter, lastSecond).SetStateOfCharge((int)(lastSecond % MeterWeek.Seconds) + 1, share);
        }

        return changed;
    }

    private bool SetEnergy(string meter, Channel channel, long from, int seconds, int wh)
    {
        var secondOfWeek = (int)(from % MeterWeek.Seconds);
        var within = Math.Min(seconds, MeterWeek.Seconds - secondOfWeek);
        var withinWh = (int)((long)wh * within / seconds);
        var changed = WeekAt(meter, from).SetEnergy(channel, secondOfWeek, within, withinWh);
        return (within < seconds && SetEnergy(meter, channel, from + within, seconds - within, wh - withinWh))
            || changed;
    }

    private MeterWeek WeekAt(string meter, long unixSeconds)
    {
        var key = new WeekKey(meter, (int)(unixSeconds / MeterWeek.Seconds));
        if (latest.Week is null || latest.Key != key)
        {
            latest = (key, weeks.TryGetValue(key, out var week) ? week : weeks[key] = new MeterWeek());
        }

        return latest.Week;
    }
}
