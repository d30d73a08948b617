namespace PvTwin.Model.Metering;

/// <summary>
/// What a meter's counters showed. Between two such readings lies a total, in whichever order they were recorded.
/// </summary>
public sealed record MeterRead : ChannelFigures
{
    public required DateTimeOffset At { get; init; }

    /// <summary>True for the first reading of a device that replaced another.</summary>
    public bool? IsNewDevice { get; init; }
}
