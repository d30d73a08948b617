namespace PvTwin.Model.Solar;

/// <summary>
/// The incidence angle modifier (IAM): the share of the light that the glass lets through, relative to light that
/// falls straight in.
/// </summary>
internal static class IncidenceAngleModifier
{
    /// <summary>The angular losses coefficient of Martin and Ruiz 2001, for clean glass.</summary>
    private const double AngularLossCoefficient = 0.16;

    /// <summary>The modifier for direct light, by Martin and Ruiz 2001.</summary>
    /// <param name="cosIncidence">The cosine of the angle between the beam and the module's normal.</param>
    public static double ForBeam(double cosIncidence)
    {
        var transmitted = 1 - Math.Exp(-cosIncidence / AngularLossCoefficient);
        var transmittedStraightIn = 1 - Math.Exp(-1 / AngularLossCoefficient);
        return transmitted / transmittedStraightIn;
    }

    /// <summary>
    /// The sky's diffuse light acts like a beam from one angle, fitted by Brandemuehl and Beckman 1980.
    /// </summary>
    public static double ForSkyDiffuse(double tiltDeg)
    {
        var effectiveAngleDeg = 59.7 - (0.1388 * tiltDeg) + (0.001497 * tiltDeg * tiltDeg);
        return ForAngle(effectiveAngleDeg);
    }

    /// <summary>
    /// The light that the ground reflects acts like a beam from one angle, fitted by Brandemuehl and Beckman 1980.
    /// </summary>
    public static double ForGroundReflected(double tiltDeg)
    {
        var effectiveAngleDeg = 90 - (0.5788 * tiltDeg) + (0.002693 * tiltDeg * tiltDeg);
        return ForAngle(effectiveAngleDeg);
    }

    private static double ForAngle(double incidenceDeg) => ForBeam(Math.Cos(double.DegreesToRadians(incidenceDeg)));
}
