using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What may be said of a battery besides its size.</summary>
public record BatteryTraits
{
    /// <summary>The most that it delivers, and takes unless <c>chargePowerKw</c> is given.</summary>
    public double? PowerKw { get; init; }

    public double? ChargePowerKw { get; init; }

    public double? RoundTripEfficiency { get; init; }

    /// <summary>Its steady own draw.</summary>
    public double? StandbyW { get; init; }

    /// <summary>The share of the usable capacity that is held back, as for a power cut.</summary>
    public double? MinStateOfCharge { get; init; }

    public double? MaxStateOfCharge { get; init; }

    /// <summary>Selects an ageing model by time and cycles, in place of a steady fade.</summary>
    public Chemistry? Chemistry { get; init; }

    public BatteryStrategy? Strategy { get; init; }

    /// <summary>A DC-coupled battery bought with the PV is depreciated with it.</summary>
    public bool? DcCoupled { get; init; }

    /// <summary>The maker's name for it. A fleet is compared by model.</summary>
    public string? Model { get; init; }

    public int? WarrantyYears { get; init; }

    /// <summary>The share of the usable capacity that the warranty promises.</summary>
    public double? WarrantyHealth { get; init; }
}

public sealed record BatterySpec : BatteryTraits
{
    /// <summary>What the new battery delivers to the house from full to empty.</summary>
    public required double UsableKwh { get; init; }
}
