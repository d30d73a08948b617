namespace PvTwin.Model.Metering;

/// <summary>A time without readings between two that have them.</summary>
public sealed record Gap(DateTimeOffset From, DateTimeOffset To, IReadOnlyList<Channel> Channels);

/// <summary>Sums a batch of readings, and looks for gaps and for an open balance in it.</summary>
public sealed class ReadingsCheck
{
    private const int MaxListedGaps = 20;

    private readonly double[] kwh = new double[Channels.Energy.Count];
    private readonly long[] seconds = new long[Channels.Energy.Count];
    private readonly List<(Channel Channel, long From, long To)> gaps = [];

    public ReadingsCheck(MeterReadings readings)
    {
        foreach (var channel in Channels.Energy)
        {
            long? end = null;
            foreach (var reading in readings[channel])
            {
                if (end < reading.FromUnixSeconds)
                {
                    gaps.Add((channel, end.Value, reading.FromUnixSeconds));
                }

                kwh[(int)channel] += reading.Value;
                seconds[(int)channel] += reading.Seconds;
                end = reading.ToUnixSeconds;
            }
        }
    }

    /// <summary>The twenty longest, in order of time.</summary>
    public IReadOnlyList<Gap> LongestGaps =>
        [
            .. gaps.GroupBy(gap => (gap.From, gap.To), gap => gap.Channel)
                .OrderByDescending(gap => gap.Key.To - gap.Key.From)
                .Take(MaxListedGaps)
                .OrderBy(gap => gap.Key)
                .Select(gap => new Gap(
                    DateTimeOffset.FromUnixTimeSeconds(gap.Key.From),
                    DateTimeOffset.FromUnixTimeSeconds(gap.Key.To),
                    [.. gap]
                )),
        ];

    /// <summary>The totals, if every channel of the balance covers the same time; otherwise they cannot be compared.</summary>
    public EnergyFlows? WhollyMetered =>
        seconds
            .Take(seconds[(int)Channel.BatteryCharge] + seconds[(int)Channel.BatteryDischarge] > 0 ? 6 : 4)
            .All(covered => covered > 0.99 * seconds.Max())
            ? new EnergyFlows(kwh[0], kwh[1], kwh[2], kwh[3], kwh[4], kwh[5])
            : null;

    /// <summary>Null for a channel without readings.</summary>
    public double? TotalKwh(Channel channel) => seconds[(int)channel] == 0 ? null : kwh[(int)channel];

    public IEnumerable<string> Warnings(LocalCalendar calendar)
    {
        var alikes = gaps.GroupBy(gap => gap.Channel)
            .GroupBy(
                channel =>
                    (
                        Count: channel.Count(),
                        Hours: channel.Sum(gap => gap.To - gap.From) / 3600.0,
                        First: DateTimeOffset.FromUnixTimeSeconds(channel.First().From)
                    ),
                channel => channel.Key.InApi()
            );
        foreach (var alike in alikes)
        {
            yield return $"{string.Join(", ", alike)}: {alike.Key.Count} {(alike.Key.Count == 1 ? "gap" : "gaps")}, {alike.Key.Hours:0.##} hours "
                + $"in all, from {calendar.DayOf(alike.Key.First):O} on. Time without readings is estimated.";
        }

        if (WhollyMetered is { } flows && BalanceCheck.Warning(flows) is { } imbalance)
        {
            yield return imbalance;
        }
    }
}
