using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>The direction of the sun as a unit vector, and its irradiance above the atmosphere.</summary>
internal readonly record struct SunPosition(double East, double North, double Up, double ExtraterrestrialWPerM2)
{
    private const double SolarConstantWPerM2 = 1367;

    public double ExtraterrestrialHorizontalWPerM2 => Up > 0 ? ExtraterrestrialWPerM2 * Up : 0;

    /// <param name="hourOfYear">UTC, from 0 at the start of 1 January.</param>
    public static SunPosition At(double latitudeDeg, double longitudeDeg, double hourOfYear) =>
        new Day(latitudeDeg, longitudeDeg, (int)Math.Floor(hourOfYear / 24)).At(hourOfYear);

    /// <summary>The middle of each quarter-hour of a UTC year of 365 days.</summary>
    public static SunPosition[] Year(double latitudeDeg, double longitudeDeg)
    {
        var year = new SunPosition[QuarterHours.PerYear];
        for (var slot = 0; slot < year.Length; )
        {
            var day = new Day(latitudeDeg, longitudeDeg, slot / QuarterHours.PerDay);
            for (var ofDay = 0; ofDay < QuarterHours.PerDay; ofDay++)
            {
                year[slot++] = day.At((ofDay + 0.5) * QuarterHours.Hours);
            }
        }

        return year;
    }

    /// <summary>Declination, equation of time and orbit by the Fourier series of Spencer 1971, good to about half a degree in any year.</summary>
    private readonly struct Day
    {
        private readonly double noonShift;
        private readonly double irradianceWPerM2;
        private readonly (double Sin, double Cos) declination;
        private readonly (double Sin, double Cos) latitude;

        public Day(double latitudeDeg, double longitudeDeg, int dayOfYear)
        {
            var (sin1, cos1) = Math.SinCos(2 * Math.PI * dayOfYear / 365);
            var (sin2, cos2) = (2 * sin1 * cos1, (cos1 * cos1) - (sin1 * sin1));
            var (sin3, cos3) = ((sin2 * cos1) + (cos2 * sin1), (cos2 * cos1) - (sin2 * sin1));
            declination = Math.SinCos(
                0.006918
                    - (0.399912 * cos1)
                    + (0.070257 * sin1)
                    - (0.006758 * cos2)
                    + (0.000907 * sin2)
                    - (0.002697 * cos3)
                    + (0.00148 * sin3)
            );
            noonShift =
                double.DegreesToRadians(longitudeDeg)
                + 0.0000075
                + (0.001868 * cos1)
                - (0.032077 * sin1)
                - (0.014615 * cos2)
                - (0.040849 * sin2);
            irradianceWPerM2 =
                SolarConstantWPerM2
                * (1.00011 + (0.034221 * cos1) + (0.00128 * sin1) + (0.000719 * cos2) + (0.000077 * sin2));
            latitude = Math.SinCos(double.DegreesToRadians(latitudeDeg));
        }

        public SunPosition At(double utcHour)
        {
            var hour = Math.SinCos(double.DegreesToRadians(15 * (utcHour - 12)) + noonShift);
            return new SunPosition(
                East: -declination.Cos * hour.Sin,
                North: (latitude.Cos * declination.Sin) - (latitude.Sin * declination.Cos * hour.Cos),
                Up: (latitude.Sin * declination.Sin) + (latitude.Cos * declination.Cos * hour.Cos),
                irradianceWPerM2
            );
        }
    }
}
