namespace PvTwin.Model.Metering;

/// <summary>
/// The energy of a longer period, such as a day or a month. It fills what finer data leaves of that period.
/// </summary>
public sealed record EnergyTotalRecorded : ChannelFigures
{
    public required DateTimeOffset From { get; init; }

    public required DateTimeOffset To { get; init; }
}
