namespace PvTwin.Model.Solar;

/// <summary>
/// Finds the horizontal irradiance behind that in a tilted plane, for sources that give only the latter.
/// </summary>
internal static class ReverseTransposition
{
    /// <summary>The search goes up to the irradiance above the atmosphere, and in twilight up to this.</summary>
    private const double TwilightCeilingWPerM2 = 50;

    private const int BracketSteps = 20;
    private const double ToleranceWPerM2 = 0.05;

    /// <returns>The global and the diffuse irradiance. Temperature and wind are left at zero.</returns>
    public static WeatherSample ToHorizontal(TiltedPlane plane, SunPosition sun, double planeWPerM2)
    {
        if (planeWPerM2 <= 0)
        {
            return Decomposed(sun, globalWPerM2: 0);
        }

        bool IsTooDim(double globalWPerM2) => plane.Irradiance(Decomposed(sun, globalWPerM2)).TotalWPerM2 < planeWPerM2;

        // The plane's irradiance need not rise with the global one, so there may be several solutions. Stepping up
        // from zero brackets the lowest.
        var ceiling = Math.Max(sun.ExtraterrestrialHorizontalWPerM2, TwilightCeilingWPerM2);
        var step = ceiling / BracketSteps;
        var low = 0.0;
        var high = step;
        while (high < ceiling && IsTooDim(high))
        {
            low = high;
            high += step;
        }

        return Decomposed(sun, Roots.Bisect(IsTooDim, low, high, ToleranceWPerM2));
    }

    private static WeatherSample Decomposed(SunPosition sun, double globalWPerM2)
    {
        var diffuseFraction =
            sun.Up > 0 ? Erbs.DiffuseFraction(globalWPerM2 / sun.ExtraterrestrialHorizontalWPerM2) : 1;
        return new WeatherSample(sun, globalWPerM2, globalWPerM2 * diffuseFraction, TemperatureC: 0, WindMPerS: 0);
    }
}
