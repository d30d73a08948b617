using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Plants;

/// <summary>A battery's capacity in one calendar month.</summary>
/// <param name="From">The first of the month, or the day of installation.</param>
/// <param name="Discharges">What each deep discharge says alone.</param>
internal sealed record CapacityEstimate(DateOnly From, HealthPoint Point, IReadOnlyList<HealthPoint> Discharges);
