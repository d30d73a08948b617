using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Facts;

/// <summary>The optional fields are those of a system's <c>battery</c>.</summary>
public abstract record BatteryBought : OwnerEvent
{
    public required double UsableKwh { get; init; }

    public required decimal GrossEur { get; init; }

    public double? PowerKw { get; init; }

    public double? ChargePowerKw { get; init; }

    public double? RoundTripEfficiency { get; init; }

    public double? StandbyW { get; init; }

    public double? MinStateOfCharge { get; init; }

    public double? MaxStateOfCharge { get; init; }

    public Chemistry? Chemistry { get; init; }

    public BatteryStrategy? Strategy { get; init; }

    public bool? DcCoupled { get; init; }

    public string? Model { get; init; }

    public int? WarrantyYears { get; init; }

    public double? WarrantyHealth { get; init; }

    internal BatterySpec ToSpec() => Overlay.Onto(new BatterySpec { UsableKwh = UsableKwh }, this);
}

/// <summary>A battery is added to a system that had none.</summary>
public sealed record BatteryInstalled : BatteryBought;

/// <summary>A new battery takes the place of the old one.</summary>
public sealed record BatteryReplaced : BatteryBought;
