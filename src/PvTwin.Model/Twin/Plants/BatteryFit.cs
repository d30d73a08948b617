using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Plants;

/// <summary>A battery's capacity in one calendar month.</summary>
/// <param name="From">The first of the month, or the day of installation.</param>
/// <param name="Discharges">What each deep discharge says alone.</param>
internal sealed record CapacityEstimate(DateOnly From, HealthPoint Point, IReadOnlyList<HealthPoint> Discharges);

/// <summary>What the readings say of one battery. A figure is null where they do not tell.</summary>
internal sealed record BatteryFit
{
    public required InstalledBattery Battery { get; init; }

    /// <summary>In order of date.</summary>
    public required IReadOnlyList<CapacityEstimate> Estimates { get; init; }

    /// <summary>Without a state of charge, it takes in any standby draw that is not registered.</summary>
    public required double? RoundTripEfficiency { get; init; }

    public required double? StandbyKw { get; init; }

    /// <summary>The state of charge at which the battery usually stops and the house starts to buy.</summary>
    public required double? Reserve { get; init; }

    /// <summary>
    /// The share of the modelled capacity with which a replay delivers what was metered. Null where the readings give
    /// the capacity itself.
    /// </summary>
    public required double? EffectiveShare { get; init; }

    /// <summary>At full health: fitted where the readings tell, and otherwise as registered.</summary>
    public required BatteryLimits Limits { get; init; }

    /// <summary>The fitted limits, except where a what-if supposes something other than is registered.</summary>
    public BatteryLimits LimitsFor(in BatteryLimits supposed)
    {
        var registered = Battery.Rated;
        var isSameCapacity = supposed.CapacityKwh == registered.CapacityKwh;
        var isSameEfficiency = supposed.RoundTripEfficiency == registered.RoundTripEfficiency;
        var isSameStandby = supposed.StandbyKw == registered.StandbyKw;
        return supposed with
        {
            CapacityKwh = isSameCapacity ? Limits.CapacityKwh : supposed.CapacityKwh * (EffectiveShare ?? 1),
            RoundTripEfficiency = isSameEfficiency ? Limits.RoundTripEfficiency : supposed.RoundTripEfficiency,
            StandbyKw = isSameStandby ? Limits.StandbyKw : supposed.StandbyKw,
        };
    }
}
