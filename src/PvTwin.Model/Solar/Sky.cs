namespace PvTwin.Model.Solar;

/// <summary>The weather at one moment. Irradiance is on the horizontal; wind is at 10 m.</summary>
internal readonly record struct Sky(
    SunPosition Sun,
    double GlobalWPerM2,
    double DiffuseWPerM2,
    double TemperatureC,
    double WindMPerS
)
{
    /// <summary>More of the sun's beam does not get through the air. Near the horizon, a small error in time would claim it.</summary>
    private const double MaxTransmittance = 0.85;

    /// <summary>On the horizontal. What would be an impossible beam counts as diffuse.</summary>
    public double BeamWPerM2 =>
        Math.Clamp(GlobalWPerM2 - DiffuseWPerM2, 0, MaxTransmittance * Sun.ExtraterrestrialHorizontalWPerM2);

    /// <summary>The diffuse share for a clearness index, after Erbs, Klein and Duffie 1982.</summary>
    public static double DiffuseShare(double k) =>
        k <= 0.22 ? 1 - (0.09 * k)
        : k <= 0.8 ? 0.9511 + (k * (-0.1604 + (k * (4.388 + (k * (-16.638 + (k * 12.336)))))))
        : 0.165;
}
