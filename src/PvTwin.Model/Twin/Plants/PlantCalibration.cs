namespace PvTwin.Model.Twin.Plants;

/// <summary>What the readings show of a plant that its facts do not say.</summary>
internal sealed record PlantCalibration
{
    /// <summary>The empty calibration, for a plant that keeps to its data sheets.</summary>
    public static PlantCalibration None { get; } = new();

    /// <summary>The last day on which the battery is known to have worked.</summary>
    public DateOnly? LastDischargeOn { get; init; }

    /// <summary>
    /// Whether export has passed the statutory cap, which is then taken as lifted or replaced by remote control.
    /// </summary>
    public bool IsUncapped { get; init; }

    public IReadOnlyList<BatteryFit> Batteries { get; init; } = [];

    /// <summary>The yield's fitted yearly loss; null where the readings are too short to tell.</summary>
    public double? PvDegradationPerYear { get; init; }

    /// <summary>
    /// The <see cref="BatteryFit.EffectiveShare"/> of the latest battery. It may be down to the house, so it holds for
    /// the battery of a what-if too.
    /// </summary>
    public double? EffectiveShare { get; init; }
}
