using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>Where the values of a series are shares of totals, so that only their sums are metered.</summary>
internal sealed class TotalCover(ChannelSeries series)
{
    /// <summary>A total of more than a quarter blends summer and winter.</summary>
    private const int MaxSeasonSlots = 100 * QuarterHours.PerDay;

    /// <summary>A bit for each channel.</summary>
    private readonly byte[] shared = new byte[series.ToSlot - series.FromSlot];

    private readonly SortedSet<int>[] edges = [.. Channels.Energy.Select(_ => new SortedSet<int>())];
    private readonly HashSet<(int FromSlot, int ToSlot)> seasonless = [];

    /// <summary>The channels in which a total fills some quarter-hour.</summary>
    public IReadOnlyList<Channel> SharedChannels =>
        [.. Channels.Energy.Where(channel => edges[(int)channel].Count > 0)];

    /// <summary>The periods of the totals of import that leave open how it falls over the seasons.</summary>
    public IReadOnlyCollection<(int FromSlot, int ToSlot)> Seasonless => seasonless;

    /// <summary>In any channel.</summary>
    public bool Holds(int slot) => shared[slot - series.FromSlot] != 0;

    public bool Holds(int slot, Channel channel) => (shared[slot - series.FromSlot] & (1 << (int)channel)) != 0;

    /// <summary>The series, cut wherever a total of these channels begins or ends.</summary>
    public IEnumerable<(int FromSlot, int ToSlot)> Stretches(params Channel[] channels)
    {
        var cuts = channels
            .SelectMany(channel => edges[(int)channel])
            .Union([series.FromSlot, series.ToSlot])
            .Order()
            .ToList();
        return cuts.Zip(cuts.Skip(1));
    }

    /// <summary>Whether more is known of the channel in that time than one sum.</summary>
    public bool IsFinerThan(Channel channel, int fromSlot, int toSlot) =>
        (toSlot - fromSlot > 1 && edges[(int)channel].GetViewBetween(fromSlot + 1, toSlot - 1).Count > 0)
        || Enumerable
            .Range(fromSlot, toSlot - fromSlot)
            .Any(slot => !Holds(slot, channel) && !float.IsNaN(series.Of(channel)[slot - series.FromSlot]));

    /// <summary>Notes a total that is about to fill the empty quarter-hours of a meter's channel.</summary>
    public void Add(Channel channel, int fromSlot, int toSlot, float[] kwh)
    {
        var empty = 0;
        for (var at = fromSlot - series.FromSlot; at < toSlot - series.FromSlot; at++)
        {
            (shared[at], empty) = float.IsNaN(kwh[at])
                ? ((byte)(shared[at] | (1 << (int)channel)), empty + 1)
                : (shared[at], empty);
        }

        if (empty > 0)
        {
            edges[(int)channel].UnionWith([fromSlot, toSlot]);
        }

        if (empty > MaxSeasonSlots && channel is Channel.GridImport)
        {
            seasonless.Add((fromSlot, toSlot));
        }
    }
}
