namespace PvTwin.Model.Solar;

/// <summary>Irradiance on a tilted plane, by its origin.</summary>
/// <param name="CosIncidence">Of the angle between the sun and the plane's normal.</param>
internal readonly record struct PlaneIrradiance(
    double BeamWPerM2,
    double SkyWPerM2,
    double GroundWPerM2,
    double CosIncidence
)
{
    public double TotalWPerM2 => BeamWPerM2 + SkyWPerM2 + GroundWPerM2;
}

/// <summary>A tilted plane under the anisotropic sky of Perez, Ineichen, Seals, Michalsky and Stewart 1990.</summary>
/// <param name="azimuthDeg">Clockwise from north: 180 is south.</param>
internal sealed class Plane(double tiltDeg, double azimuthDeg)
{
    private const double GroundAlbedo = 0.2;

    /// <summary>The cosine of 85°, at which the model caps the circumsolar ratio.</summary>
    private const double LowestSun = 0.0872;

    private static readonly double[] ClearnessEdges = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];

    /// <summary>The all-sites composite: three coefficients for the circumsolar disc and three for the horizon, by clearness.</summary>
    private static readonly double[][] Coefficients =
    [
        [-0.008, 0.588, -0.062, -0.060, 0.072, -0.022],
        [0.130, 0.683, -0.151, -0.019, 0.066, -0.029],
        [0.330, 0.487, -0.221, 0.055, -0.064, -0.026],
        [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
        [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
        [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
        [1.060, -1.600, -0.359, 0.264, -1.127, 0.131],
        [0.678, -0.327, -0.250, 0.156, -1.377, 0.251],
    ];

    private readonly (double Sin, double Cos) tilt = Math.SinCos(double.DegreesToRadians(tiltDeg));
    private readonly (double Sin, double Cos) azimuth = Math.SinCos(double.DegreesToRadians(azimuthDeg));

    public PlaneIrradiance Under(in Sky sky)
    {
        var (sun, beam) = (sky.Sun, sky.BeamWPerM2);
        var (diffuse, skyView) = (sky.GlobalWPerM2 - beam, (1 + tilt.Cos) / 2);
        var ground = sky.GlobalWPerM2 * GroundAlbedo * (1 - skyView);
        if (sun.Up <= 0 || sky.GlobalWPerM2 <= 0)
        {
            return new(0, diffuse * skyView, ground, 0);
        }

        var incidence = Math.Max(
            0,
            (tilt.Sin * ((sun.East * azimuth.Sin) + (sun.North * azimuth.Cos))) + (tilt.Cos * sun.Up)
        );
        var zenith = Math.Acos(Math.Min(sun.Up, 1));
        var bend = 1.041 * zenith * zenith * zenith;
        var clearness = (1 + (beam / sun.Up / diffuse) + bend) / (1 + bend);
        var bin = 0;
        while (bin < ClearnessEdges.Length && clearness >= ClearnessEdges[bin])
        {
            bin++;
        }

        // The air mass after Kasten and Young 1989.
        var airMass = 1 / (sun.Up + (0.50572 * Math.Pow(96.07995 - double.RadiansToDegrees(zenith), -1.6364)));
        var (f, brightness) = (Coefficients[bin], diffuse * airMass / sun.ExtraterrestrialWPerM2);
        var circumsolar = Math.Max(0, f[0] + (f[1] * brightness) + (f[2] * zenith));
        var horizon = f[3] + (f[4] * brightness) + (f[5] * zenith);
        var skyShare =
            ((1 - circumsolar) * skyView)
            + (circumsolar * incidence / Math.Max(sun.Up, LowestSun))
            + (horizon * tilt.Sin);
        return new(beam * incidence / sun.Up, diffuse * Math.Max(0, skyShare), ground, incidence);
    }

    /// <summary>The sky that puts this irradiance on the plane, for sources that give no horizontal values.</summary>
    public Sky SkyFor(SunPosition sun, double planeWPerM2)
    {
        Sky With(double global) =>
            new(
                sun,
                global,
                global * (sun.Up > 0 ? Sky.DiffuseShare(global / sun.ExtraterrestrialHorizontalWPerM2) : 1),
                0,
                0
            );

        // The plane's irradiance need not rise with the sky's, so the first crossing is bracketed before it is halved.
        var ceiling = Math.Max(sun.ExtraterrestrialHorizontalWPerM2, 50);
        var (low, high) = (0.0, ceiling / 20);
        while (high < ceiling && Under(With(high)).TotalWPerM2 < planeWPerM2)
        {
            (low, high) = (high, high + (ceiling / 20));
        }

        return With(
            planeWPerM2 <= 0
                ? 0
                : Roots.Bisect(global => Under(With(global)).TotalWPerM2 < planeWPerM2, low, high, 0.05)
        );
    }
}
