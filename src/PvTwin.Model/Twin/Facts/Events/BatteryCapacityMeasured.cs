namespace PvTwin.Model.Twin.Facts;

/// <summary>The energy that the battery delivered from full to empty on this day.</summary>
public sealed record BatteryCapacityMeasured : OwnerEvent
{
    public required double UsableKwh { get; init; }
}
