namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// A smart meter is fitted. For a system from 2025-02-25, pay at negative prices stops with the next year.
/// </summary>
public sealed record SmartMeterInstalled : OwnerEvent
{
    /// <summary>With a tested control unit, the statutory feed-in cap ends.</summary>
    public bool? HasControlUnit { get; init; }
}
