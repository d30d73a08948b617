using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A battery that serves from its day until the next one is installed.</summary>
/// <param name="Measured">The capacity tests that the owner recorded, oldest first.</param>
internal sealed record InstalledBattery(
    DateOnly From,
    BatterySpec Spec,
    double GrossEur,
    IReadOnlyList<HealthPoint> Measured
)
{
    /// <summary>The limits of the new battery.</summary>
    public BatteryLimits Rated { get; } = Assumptions.LimitsOf(Spec);
}
