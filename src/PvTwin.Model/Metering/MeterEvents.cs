namespace PvTwin.Model.Metering;

/// <summary>What one named meter recorded. Later data supersedes within a meter; different meters add up.</summary>
public abstract record MeterEvent : SystemEvent
{
    public const string DefaultMeter = "main";

    public required string Meter { get; init; }

    /// <summary>Shared by all events of one file import; null for a push.</summary>
    public Guid? ImportId { get; init; }
}

/// <summary>
/// Up to a day of intervals of equal length, in whole Wh. Null marks a gap, or a channel that is not metered.
/// </summary>
public sealed record ReadingsRecorded : MeterEvent
{
    public required DateTimeOffset Start { get; init; }

    public required int IntervalMinutes { get; init; }

    public IReadOnlyList<int?>? GenerationWh { get; init; }

    public IReadOnlyList<int?>? ConsumptionWh { get; init; }

    public IReadOnlyList<int?>? GridImportWh { get; init; }

    public IReadOnlyList<int?>? GridExportWh { get; init; }

    public IReadOnlyList<int?>? BatteryChargeWh { get; init; }

    public IReadOnlyList<int?>? BatteryDischargeWh { get; init; }

    /// <summary>From 0 to 1, at the end of each interval.</summary>
    public IReadOnlyList<double?>? StateOfCharge { get; init; }

    /// <summary>By <see cref="Channel"/>.</summary>
    internal IReadOnlyList<int?>?[] EnergyWh() =>
        [GenerationWh, ConsumptionWh, GridImportWh, GridExportWh, BatteryChargeWh, BatteryDischargeWh];

    /// <summary>From the start to the end of the longest channel.</summary>
    internal long CoveredMinutes()
    {
        var energyCount = EnergyWh().Max(values => values?.Count ?? 0);
        var intervalCount = Math.Max(energyCount, StateOfCharge?.Count ?? 0);
        return (long)intervalCount * IntervalMinutes;
    }
}

/// <summary>One figure for each channel, in whole Wh. Null for a channel that is not metered.</summary>
public abstract record ChannelFigures : MeterEvent
{
    public long? GenerationWh { get; init; }

    public long? ConsumptionWh { get; init; }

    public long? GridImportWh { get; init; }

    public long? GridExportWh { get; init; }

    public long? BatteryChargeWh { get; init; }

    public long? BatteryDischargeWh { get; init; }

    /// <summary>By <see cref="Channel"/>.</summary>
    internal long?[] EnergyWh() =>
        [GenerationWh, ConsumptionWh, GridImportWh, GridExportWh, BatteryChargeWh, BatteryDischargeWh];
}

/// <summary>
/// The energy of a longer period, such as a day or a month. It fills what finer data leaves of that period.
/// </summary>
public sealed record EnergyTotalRecorded : ChannelFigures
{
    public required DateTimeOffset From { get; init; }

    public required DateTimeOffset To { get; init; }
}

/// <summary>
/// What a meter's counters showed. Between two such readings lies a total, in whichever order they were recorded.
/// </summary>
public sealed record MeterRead : ChannelFigures
{
    public required DateTimeOffset At { get; init; }

    /// <summary>True for the first reading of a device that replaced another.</summary>
    public bool? IsNewDevice { get; init; }
}

/// <summary>
/// What the meter has so far recorded within the period no longer counts. Other values that come later do.
/// </summary>
public sealed record PeriodVoided : MeterEvent
{
    public required DateTimeOffset From { get; init; }

    public required DateTimeOffset To { get; init; }

    /// <summary>Null for all.</summary>
    public IReadOnlyList<Channel>? Channels { get; init; }

    public string? Reason { get; init; }
}
