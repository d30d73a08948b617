namespace PvTwin.Model.Twin.Facts;

/// <summary>How light becomes power. It shapes the estimate for time without readings.</summary>
public sealed record PvSpec
{
    /// <summary>
    /// The inverter's AC rating, above which output is clipped. Later arrays get one in the same proportion.
    /// </summary>
    public double? InverterKw { get; init; }

    public double? InverterEfficiency { get; init; }

    /// <summary>Soiling, shade, mismatch and wiring together.</summary>
    public double? LossShare { get; init; }

    /// <summary>The relative change in power for each kelvin, such as -0.0037.</summary>
    public double? TemperatureCoefficientPerK { get; init; }

    /// <summary>The first year's yield, if it is known. The weather then gives only the shape.</summary>
    public double? YieldKwhPerKwp { get; init; }
}
