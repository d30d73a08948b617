using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>The direction of the sun as a unit vector, and its irradiance above the atmosphere.</summary>
/// <param name="Up">The cosine of the zenith angle; negative at night. Refraction is left out.</param>
internal readonly record struct SunPosition(double East, double North, double Up, double ExtraterrestrialWPerM2)
{
    private const double SolarConstantWPerM2 = 1367;
    private const double HourAngleDegPerHour = 15;

    /// <summary><see cref="Up"/> by day, and zero at night.</summary>
    public double HeightAboveHorizon => Math.Max(0, Up);

    public double ExtraterrestrialHorizontalWPerM2 => Up > 0 ? ExtraterrestrialWPerM2 * Up : 0;

    /// <param name="hourOfYear">UTC, from 0 at the start of 1 January.</param>
    public static SunPosition At(double latitudeDeg, double longitudeDeg, double hourOfYear)
    {
        var dayOfYear = (int)Math.Floor(hourOfYear / UnitFactors.HoursPerDay);
        return SunPath.On(dayOfYear, latitudeDeg, longitudeDeg).At(hourOfYear);
    }

    /// <summary>The sun's position in the middle of each quarter-hour of a UTC year of 365 days.</summary>
    public static SunPosition[] Year(double latitudeDeg, double longitudeDeg)
    {
        var year = new SunPosition[QuarterHours.PerYear];
        for (var day = 0; day < QuarterHours.DaysPerYear; day++)
        {
            var path = SunPath.On(day, latitudeDeg, longitudeDeg);
            for (var slotOfDay = 0; slotOfDay < QuarterHours.PerDay; slotOfDay++)
            {
                var utcHour = (slotOfDay + 0.5) * QuarterHours.Hours;
                year[(day * QuarterHours.PerDay) + slotOfDay] = path.At(utcHour);
            }
        }

        return year;
    }

    /// <summary>The sun's path over a site on one day, by the Fourier series of Spencer 1971.</summary>
    /// <remarks>
    /// The declination is that at 00:00 UTC, and the year has no leap days. So it can be nearly two days out of date,
    /// which is up to 0.8° around the equinoxes and negligible at the solstices.
    /// </remarks>
    /// <param name="NoonHourAngleRad">The hour angle at 12:00 UTC.</param>
    private readonly record struct SunPath(
        (double Sin, double Cos) Latitude,
        (double Sin, double Cos) Declination,
        double NoonHourAngleRad,
        double ExtraterrestrialWPerM2
    )
    {
        /// <param name="dayOfYear">From 0.</param>
        public static SunPath On(int dayOfYear, double latitudeDeg, double longitudeDeg)
        {
            // The day angle, and by the addition theorems its double and its triple.
            var (sin1, cos1) = Math.SinCos(2 * Math.PI * dayOfYear / QuarterHours.DaysPerYear);
            var sin2 = 2 * sin1 * cos1;
            var cos2 = (cos1 * cos1) - (sin1 * sin1);
            var sin3 = (sin2 * cos1) + (cos2 * sin1);
            var cos3 = (cos2 * cos1) - (sin2 * sin1);

            var declinationRad =
                0.006918
                - (0.399912 * cos1)
                + (0.070257 * sin1)
                - (0.006758 * cos2)
                + (0.000907 * sin2)
                - (0.002697 * cos3)
                + (0.00148 * sin3);

            // The longitude plus the equation of time.
            var noonHourAngleRad =
                double.DegreesToRadians(longitudeDeg)
                + 0.0000075
                + (0.001868 * cos1)
                - (0.032077 * sin1)
                - (0.014615 * cos2)
                - (0.040849 * sin2);

            // The square of the sun's mean distance over that on this day.
            var eccentricityFactor =
                1.00011 + (0.034221 * cos1) + (0.00128 * sin1) + (0.000719 * cos2) + (0.000077 * sin2);

            return new SunPath(
                Math.SinCos(double.DegreesToRadians(latitudeDeg)),
                Math.SinCos(declinationRad),
                noonHourAngleRad,
                SolarConstantWPerM2 * eccentricityFactor
            );
        }

        public SunPosition At(double utcHour)
        {
            var sinceNoonRad = double.DegreesToRadians(HourAngleDegPerHour * (utcHour - 12));
            var hourAngle = Math.SinCos(sinceNoonRad + NoonHourAngleRad);
            return new SunPosition(
                East: -Declination.Cos * hourAngle.Sin,
                North: (Latitude.Cos * Declination.Sin) - (Latitude.Sin * Declination.Cos * hourAngle.Cos),
                Up: (Latitude.Sin * Declination.Sin) + (Latitude.Cos * Declination.Cos * hourAngle.Cos),
                ExtraterrestrialWPerM2
            );
        }
    }
}
