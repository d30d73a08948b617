using PvTwin.Model.Batteries;
using PvTwin.Model.Loads;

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

/// <summary>The energy that the battery delivered from full to empty on this day.</summary>
public sealed record BatteryCapacityMeasured : OwnerEvent
{
    public required double UsableKwh { get; init; }
}

/// <summary>More modules, with a feed-in tariff and an end of their own.</summary>
public sealed record ArrayAdded : OwnerEvent
{
    public string? Id { get; init; }

    public required double PeakKwp { get; init; }

    public double? TiltDeg { get; init; }

    public double? AzimuthDeg { get; init; }

    public bool? RoofIntegrated { get; init; }

    public required decimal GrossEur { get; init; }

    /// <summary>Left out, the statutory rate for the date and size applies.</summary>
    public decimal? FeedInEurPerKwh { get; init; }

    internal ArraySpec ToSpec() => Overlay.Onto(new ArraySpec { PeakKwp = PeakKwp }, this);
}

/// <summary>
/// A heat pump or an electric car joins the household. Readings from this day on are taken to include it.
/// </summary>
public sealed record ConsumerAdded : OwnerEvent
{
    public required ConsumerKind Kind { get; init; }

    public required double KwhPerYear { get; init; }
}

/// <summary>The system is taken out of service. Its ledger ends the day before.</summary>
public sealed record SystemDecommissioned : OwnerEvent
{
    /// <summary>The cost of dismantling; negative if the parts are sold for more.</summary>
    public decimal? GrossEur { get; init; }
}
