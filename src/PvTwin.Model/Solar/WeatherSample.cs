namespace PvTwin.Model.Solar;

/// <summary>The position of the sun and the weather at one moment.</summary>
/// <param name="GlobalWPerM2">The global horizontal irradiance (GHI).</param>
/// <param name="DiffuseWPerM2">The diffuse horizontal irradiance (DHI).</param>
/// <param name="TemperatureC">The temperature of the air.</param>
/// <param name="WindMPerS">The wind speed at a height of 10 m.</param>
internal readonly record struct WeatherSample(
    SunPosition Sun,
    double GlobalWPerM2,
    double DiffuseWPerM2,
    double TemperatureC,
    double WindMPerS
)
{
    /// <summary>The atmosphere lets at most this share of the sun's beam through.</summary>
    private const double MaxTransmittance = 0.85;

    /// <summary>
    /// The direct irradiance on the horizontal. With the sun near the horizon, a small error in the weather's clock
    /// can imply an impossibly strong beam. The excess then counts as diffuse.
    /// </summary>
    public double BeamWPerM2 =>
        Math.Clamp(GlobalWPerM2 - DiffuseWPerM2, 0, MaxTransmittance * Sun.ExtraterrestrialHorizontalWPerM2);
}
