namespace PvTwin.Model.Solar;

/// <summary>How much brighter than the rest of the sky two parts of it are.</summary>
/// <param name="Circumsolar">The paper's F1, for the disc around the sun.</param>
/// <param name="Horizon">The paper's F2, for the band along the horizon; negative where that is darker.</param>
internal readonly record struct SkyBrightening(double Circumsolar, double Horizon);

/// <summary>The anisotropic sky of Perez, Ineichen, Seals, Michalsky and Stewart 1990.</summary>
internal static class Perez
{
    /// <summary>The paper's κ, for a zenith angle in radians.</summary>
    private const double Kappa = 1.041;

    /// <summary>The borders between the eight bins of sky clearness, from overcast to clear.</summary>
    private static readonly double[] ClearnessBorders = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];

    /// <summary>The all-sites composite coefficients for each bin.</summary>
    private static readonly (Fit Circumsolar, Fit Horizon)[] Fits =
    [
        (new(-0.008, 0.588, -0.062), new(-0.060, 0.072, -0.022)),
        (new(0.130, 0.683, -0.151), new(-0.019, 0.066, -0.029)),
        (new(0.330, 0.487, -0.221), new(0.055, -0.064, -0.026)),
        (new(0.568, 0.187, -0.295), new(0.109, -0.152, -0.014)),
        (new(0.873, -0.392, -0.362), new(0.226, -0.462, 0.001)),
        (new(1.132, -1.237, -0.412), new(0.288, -0.823, 0.056)),
        (new(1.060, -1.600, -0.359), new(0.264, -1.127, 0.131)),
        (new(0.678, -0.327, -0.250), new(0.156, -1.377, 0.251)),
    ];

    /// <param name="sun">It must be above the horizon.</param>
    /// <param name="beamWPerM2">The direct irradiance on the horizontal.</param>
    /// <param name="diffuseWPerM2">The diffuse irradiance on the horizontal.</param>
    public static SkyBrightening Brightening(in SunPosition sun, double beamWPerM2, double diffuseWPerM2)
    {
        var zenithRad = Math.Acos(Math.Min(sun.Up, 1));
        var directNormalWPerM2 = beamWPerM2 / sun.Up;
        var zenithTerm = Kappa * zenithRad * zenithRad * zenithRad;
        var clearness = (1 + (directNormalWPerM2 / diffuseWPerM2) + zenithTerm) / (1 + zenithTerm);
        var brightness = diffuseWPerM2 * RelativeAirMass(sun.Up, zenithRad) / sun.ExtraterrestrialWPerM2;

        var fits = Fits[BinOf(clearness)];
        return new SkyBrightening(
            Circumsolar: Math.Max(0, fits.Circumsolar.At(brightness, zenithRad)),
            Horizon: fits.Horizon.At(brightness, zenithRad)
        );
    }

    private static int BinOf(double clearness)
    {
        var bin = 0;
        while (bin < ClearnessBorders.Length && clearness >= ClearnessBorders[bin])
        {
            bin++;
        }

        return bin;
    }

    /// <summary>
    /// The path of the sun's beam through the air, relative to a vertical one, by Kasten and Young 1989.
    /// </summary>
    private static double RelativeAirMass(double cosZenith, double zenithRad)
    {
        var curvatureTerm = 0.50572 * Math.Pow(96.07995 - double.RadiansToDegrees(zenithRad), -1.6364);
        return 1 / (cosZenith + curvatureTerm);
    }

    private readonly record struct Fit(double Intercept, double PerBrightness, double PerZenithRad)
    {
        public double At(double brightness, double zenithRad) =>
            Intercept + (PerBrightness * brightness) + (PerZenithRad * zenithRad);
    }
}
