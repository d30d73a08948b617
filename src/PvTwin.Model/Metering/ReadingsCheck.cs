using PvTwin.Model.Words;

namespace PvTwin.Model.Metering;

/// <summary>A time without readings between two that have them.</summary>
public sealed record Gap(DateTimeOffset From, DateTimeOffset To, IReadOnlyList<Channel> Channels);

/// <summary>Sums a batch of readings, and looks for gaps and for an open balance in it.</summary>
public sealed class ReadingsCheck(MeterReadings readings)
{
    private const int MaxListedGaps = 20;

    /// <summary>A channel covers the same time as the longest one if it covers more than this share of it.</summary>
    private const double MinCoveredShare = 0.99;

    private readonly ChannelSummary[] summaries =
    [
        .. Channels.Energy.Select(channel => ChannelSummary.Of(channel, readings[channel])),
    ];

    /// <summary>The twenty longest gaps, in order of time.</summary>
    public IReadOnlyList<Gap> LongestGaps
    {
        get
        {
            var channelsByGap = from summary in summaries from gap in summary.Gaps group summary.Channel by gap;
            var longest = channelsByGap.OrderByDescending(channels => channels.Key.Seconds).Take(MaxListedGaps);
            var gaps = longest.Select(channels => new Gap(channels.Key.From, channels.Key.To, [.. channels]));
            return [.. gaps.OrderBy(gap => gap.From).ThenBy(gap => gap.To)];
        }
    }

    /// <summary>
    /// The totals, if every channel of the balance covers the same time; otherwise they cannot be compared.
    /// </summary>
    public EnergyFlows? WhollyMetered
    {
        get
        {
            var hasBattery = summaries.Any(summary => summary.IsBattery && summary.CoveredSeconds > 0);
            var inBalance = summaries.Where(summary => hasBattery || !summary.IsBattery);
            var longestSeconds = summaries.Max(summary => summary.CoveredSeconds);
            if (!inBalance.All(summary => summary.CoveredSeconds > MinCoveredShare * longestSeconds))
            {
                return null;
            }

            return new EnergyFlows(
                SummaryOf(Channel.Generation).Kwh,
                SummaryOf(Channel.Consumption).Kwh,
                SummaryOf(Channel.GridImport).Kwh,
                SummaryOf(Channel.GridExport).Kwh,
                SummaryOf(Channel.BatteryCharge).Kwh,
                SummaryOf(Channel.BatteryDischarge).Kwh
            );
        }
    }

    /// <summary>Null for a channel without readings.</summary>
    public double? TotalKwh(Channel channel) => SummaryOf(channel).CoveredSeconds == 0 ? null : SummaryOf(channel).Kwh;

    public IEnumerable<string> Warnings(LocalCalendar calendar) => WarningMessages(calendar).AsTexts();

    internal IEnumerable<Message> WarningMessages(LocalCalendar calendar)
    {
        // Channels from one logger have the same gaps, and share one warning.
        var channelsByStatistics = summaries
            .Where(summary => summary.Gaps.Count > 0)
            .GroupBy(summary => GapStatistics.Of(summary.Gaps), summary => summary.Channel);
        foreach (var channels in channelsByStatistics)
        {
            var gaps = channels.Key;
            var firstDay = calendar.DayOf(gaps.FirstFrom);
            yield return gaps.Count == 1
                ? ReadingsCheckMessages.OneGap([.. channels], gaps.Hours, firstDay)
                : ReadingsCheckMessages.SeveralGaps([.. channels], gaps.Count, gaps.Hours, firstDay);
        }

        if (WhollyMetered is { } flows && BalanceCheck.WarningMessage(flows) is { } imbalance)
        {
            yield return imbalance;
        }
    }

    private ChannelSummary SummaryOf(Channel channel) => summaries[(int)channel];

    private readonly record struct ChannelGap(long FromUnixSeconds, long ToUnixSeconds)
    {
        public long Seconds => ToUnixSeconds - FromUnixSeconds;

        public DateTimeOffset From => DateTimeOffset.FromUnixTimeSeconds(FromUnixSeconds);

        public DateTimeOffset To => DateTimeOffset.FromUnixTimeSeconds(ToUnixSeconds);
    }

    private readonly record struct GapStatistics(int Count, double Hours, DateTimeOffset FirstFrom)
    {
        public static GapStatistics Of(List<ChannelGap> gaps) =>
            new(gaps.Count, Hours: gaps.Sum(gap => gap.Seconds) / (double)UnitFactors.SecondsPerHour, gaps[0].From);
    }

    private sealed record ChannelSummary(Channel Channel, double Kwh, long CoveredSeconds, List<ChannelGap> Gaps)
    {
        public bool IsBattery => Channel is Channel.BatteryCharge or Channel.BatteryDischarge;

        public static ChannelSummary Of(Channel channel, IReadOnlyList<Reading> readings)
        {
            var kwh = 0.0;
            var coveredSeconds = 0L;
            List<ChannelGap> gaps = [];
            long? previousEnd = null;
            foreach (var reading in readings)
            {
                if (previousEnd < reading.FromUnixSeconds)
                {
                    gaps.Add(new ChannelGap(previousEnd.Value, reading.FromUnixSeconds));
                }

                kwh += reading.Value;
                coveredSeconds += reading.Seconds;
                previousEnd = reading.ToUnixSeconds;
            }

            return new ChannelSummary(channel, kwh, coveredSeconds, gaps);
        }
    }
}
