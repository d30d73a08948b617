namespace PvTwin.Model.Metering;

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
