using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.History;

/// <summary>
/// Where the values of a series were spread from totals, such as a month's figure, so that only their sum is metered.
/// </summary>
internal sealed class TotalCoverage(ChannelSeries series)
{
    /// <summary>A total that fills more slots than this, about a quarter of a year, blends summer and winter.</summary>
    private const int MaxSeasonSlots = 100 * QuarterHours.PerDay;

    private static readonly Comparer<Slot> InTime = Comparer<Slot>.Create((a, b) => a - b);

    private readonly SlotRange slots = series.Slots;

    /// <summary>For each slot, a bit for each channel whose value there was spread.</summary>
    private readonly byte[] spreadBits = new byte[series.Slots.Count];

    /// <summary>For each channel, where its totals begin and end.</summary>
    private readonly SortedSet<Slot>[] edges = [.. Channels.Energy.Select(_ => new SortedSet<Slot>(InTime))];

    private readonly HashSet<SlotRange> seasonless = [];

    /// <summary>The channels in which a total fills some quarter-hour.</summary>
    public IReadOnlyList<Channel> SpreadChannels =>
        [.. Channels.Energy.Where(channel => edges[(int)channel].Count > 0)];

    /// <summary>The periods of those totals of import that leave open how it falls over the seasons.</summary>
    public IReadOnlyCollection<SlotRange> Seasonless => seasonless;

    /// <summary>Whether the slot's value was spread from a total in any channel.</summary>
    public bool IsSpread(Slot slot) => spreadBits[slots.OffsetOf(slot)] != 0;

    public bool IsSpread(Slot slot, Channel channel) => (spreadBits[slots.OffsetOf(slot)] & BitOf(channel)) != 0;

    /// <summary>The series' slots, cut wherever a total of these channels begins or ends.</summary>
    public IEnumerable<SlotRange> Segments(params Channel[] channels)
    {
        var totalEdges = channels.SelectMany(channel => edges[(int)channel]);
        var cuts = totalEdges.Union([slots.From, slots.To]).Order(InTime).ToList();
        return cuts.Zip(cuts.Skip(1), (from, to) => new SlotRange(from, to));
    }

    /// <summary>Whether more is known of the channel in that time than one sum.</summary>
    public bool HasDetailWithin(Channel channel, SlotRange range)
    {
        var hasSeveralTotals =
            range.Count > 1 && edges[(int)channel].GetViewBetween(range.From + 1, range.Last).Count > 0;
        return hasSeveralTotals || range.AsEnumerable().Any(slot => IsIntervalReading(slot, channel));
    }

    /// <summary>Notes a total that is about to fill the missing quarter-hours of one meter's channel.</summary>
    /// <param name="meterKwh">The meter's values in that channel, for all slots of the series.</param>
    public void Add(Channel channel, SlotRange period, float[] meterKwh)
    {
        var missingCount = 0;
        foreach (var slot in period)
        {
            var at = slots.OffsetOf(slot);
            if (ChannelSeries.IsMissing(meterKwh[at]))
            {
                spreadBits[at] |= BitOf(channel);
                missingCount++;
            }
        }

        if (missingCount > 0)
        {
            edges[(int)channel].UnionWith([period.From, period.To]);
        }

        if (missingCount > MaxSeasonSlots && channel is Channel.GridImport)
        {
            seasonless.Add(period);
        }
    }

    private static byte BitOf(Channel channel) => (byte)(1 << (int)channel);

    private bool IsIntervalReading(Slot slot, Channel channel) =>
        !IsSpread(slot, channel) && !ChannelSeries.IsMissing(series.Of(channel)[slots.OffsetOf(slot)]);
}
