namespace PvTwin.Model.Solar;

/// <summary>The irradiance in the plane of an array, by its origin.</summary>
/// <param name="CosIncidence">The cosine of the angle between the sun and the plane's normal; never negative.</param>
internal readonly record struct PlaneIrradiance(
    double BeamWPerM2,
    double SkyDiffuseWPerM2,
    double GroundReflectedWPerM2,
    double CosIncidence
)
{
    public double TotalWPerM2 => BeamWPerM2 + SkyDiffuseWPerM2 + GroundReflectedWPerM2;
}

/// <summary>
/// Transposes irradiance from the horizontal to a tilted plane, under the sky of the <see cref="Perez"/> model.
/// </summary>
/// <param name="azimuthDeg">Clockwise from north: 180 is south.</param>
internal sealed class TiltedPlane(double tiltDeg, double azimuthDeg)
{
    private const double GroundAlbedo = 0.2;

    /// <summary>
    /// The cosine of 85°. A lower sun counts as being at this zenith angle, which bounds the circumsolar irradiance.
    /// </summary>
    private const double MinCosZenith = 0.0872;

    private readonly (double Sin, double Cos) tilt = Math.SinCos(double.DegreesToRadians(tiltDeg));
    private readonly (double Sin, double Cos) azimuth = Math.SinCos(double.DegreesToRadians(azimuthDeg));

    /// <summary>The share of the plane's view that is sky. The rest is ground.</summary>
    private double SkyViewFactor => (1 + tilt.Cos) / 2;

    public PlaneIrradiance Irradiance(in WeatherSample weather)
    {
        var sun = weather.Sun;
        var horizontalBeam = weather.BeamWPerM2;
        var horizontalDiffuse = weather.GlobalWPerM2 - horizontalBeam;
        var groundReflected = weather.GlobalWPerM2 * GroundAlbedo * (1 - SkyViewFactor);
        if (sun.Up <= 0 || weather.GlobalWPerM2 <= 0)
        {
            // Twilight comes evenly from the whole sky.
            return new PlaneIrradiance(
                BeamWPerM2: 0,
                horizontalDiffuse * SkyViewFactor,
                groundReflected,
                CosIncidence: 0
            );
        }

        var cosIncidence = CosIncidence(sun);
        var beam = horizontalBeam * cosIncidence / sun.Up;
        var brightening = Perez.Brightening(sun, horizontalBeam, horizontalDiffuse);
        var skyDiffuse = horizontalDiffuse * SkyDiffuseRatio(brightening, sun, cosIncidence);
        return new PlaneIrradiance(beam, skyDiffuse, groundReflected, cosIncidence);
    }

    private double CosIncidence(in SunPosition sun)
    {
        var towardsAzimuth = (sun.East * azimuth.Sin) + (sun.North * azimuth.Cos);
        return Math.Max(0, (tilt.Sin * towardsAzimuth) + (tilt.Cos * sun.Up));
    }

    /// <summary>The sky's diffuse irradiance on the plane, over that on the horizontal.</summary>
    private double SkyDiffuseRatio(SkyBrightening brightening, in SunPosition sun, double cosIncidence)
    {
        var isotropic = (1 - brightening.Circumsolar) * SkyViewFactor;
        var circumsolar = brightening.Circumsolar * cosIncidence / Math.Max(sun.Up, MinCosZenith);
        var horizon = brightening.Horizon * tilt.Sin;
        return Math.Max(0, isotropic + circumsolar + horizon);
    }
}
