namespace PvTwin.Model.Metering;

/// <summary>One value over one interval: energy in kWh, or the state of charge at its end from 0 to 1.</summary>
public readonly record struct Reading
{
    /// <summary>Longer readings are totals. The margin over an hour admits hourly loggers that run late.</summary>
    public const int MaxFineSeconds = 90 * 60;

    /// <summary>No channel of a system within PvTwin's scope carries more; a higher value is a wrong unit.</summary>
    public const double MaxPowerKw = 1000;

    // Unsigned seconds last until 2106, and save a third of the memory of a large import.
    private readonly uint from;
    private readonly uint to;

    public Reading(long fromUnixSeconds, long toUnixSeconds, double value)
    {
        from = uint.CreateSaturating(fromUnixSeconds);
        to = uint.CreateSaturating(toUnixSeconds);
        Value = value;
    }

    public static DateTimeOffset Earliest { get; } = new(1990, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static DateTimeOffset Latest { get; } = new(2100, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public long FromUnixSeconds => from;

    public long ToUnixSeconds => to;

    public double Value { get; init; }

    public long Seconds => ToUnixSeconds - FromUnixSeconds;

    /// <summary>Whether this is an interval reading, and not the total of a longer period.</summary>
    public bool IsFine => Seconds <= MaxFineSeconds;

    public double MeanPowerKw => Value * 3600 / Seconds;

    public DateTimeOffset From => DateTimeOffset.FromUnixTimeSeconds(FromUnixSeconds);

    public DateTimeOffset To => DateTimeOffset.FromUnixTimeSeconds(ToUnixSeconds);
}

/// <summary>Readings as a file or a push gave them. Those of one channel are in order and do not overlap.</summary>
public sealed class MeterReadings(IReadOnlyDictionary<Channel, IReadOnlyList<Reading>> byChannel)
{
    public IReadOnlyList<Reading> this[Channel channel] => byChannel.GetValueOrDefault(channel, []);

    public IEnumerable<Reading> All => byChannel.Values.SelectMany(readings => readings);

    public bool IsEmpty => !All.Any();

    public DateTimeOffset From =>
        DateTimeOffset.FromUnixTimeSeconds(ChannelsWithReadings.Min(readings => readings[0].FromUnixSeconds));

    public DateTimeOffset To =>
        DateTimeOffset.FromUnixTimeSeconds(LastOfEachChannel.Max(reading => reading.ToUnixSeconds));

    /// <summary>The last reading of each channel.</summary>
    internal IEnumerable<Reading> LastOfEachChannel => ChannelsWithReadings.Select(readings => readings[^1]);

    private IEnumerable<IReadOnlyList<Reading>> ChannelsWithReadings =>
        byChannel.Values.Where(readings => readings.Count > 0);

    /// <summary>The same channels with other readings.</summary>
    public MeterReadings Select(Func<Channel, IEnumerable<Reading>> readingsOf)
    {
        Dictionary<Channel, IReadOnlyList<Reading>> selected = [];
        foreach (var channel in byChannel.Keys)
        {
            selected[channel] = [.. readingsOf(channel)];
        }

        return new MeterReadings(selected);
    }
}
