using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>A typical year of 365 days in hourly values. Irradiance is on the horizontal.</summary>
public sealed record HourlyWeather
{
    public const int Hours = 8760;

    private const double MinutesPerSlot = UnitFactors.MinutesPerHour * QuarterHours.Hours;

    /// <summary>
    /// The moment that the first values stand for, in minutes after 1 January 00:00 UTC; the middle of a mean's hour.
    /// </summary>
    public required int FirstMinute { get; init; }

    public required IReadOnlyList<double> GlobalWPerM2 { get; init; }

    public required IReadOnlyList<double> DiffuseWPerM2 { get; init; }

    public required IReadOnlyList<double> TemperatureC { get; init; }

    /// <summary>At 10 m.</summary>
    public required IReadOnlyList<double> WindMPerS { get; init; }

    /// <summary>
    /// Takes <see cref="GlobalWPerM2"/> as measured in a tilted plane, and finds the horizontal values behind it.
    /// </summary>
    public HourlyWeather FromPlane(double latitudeDeg, double longitudeDeg, double tiltDeg, double azimuthDeg)
    {
        var plane = new TiltedPlane(tiltDeg, azimuthDeg);
        List<double> global = [];
        List<double> diffuse = [];
        foreach (var (hour, planeWPerM2) in GlobalWPerM2.Index())
        {
            var hourOfYear = hour + (FirstMinute / (double)UnitFactors.MinutesPerHour);
            var sun = SunPosition.At(latitudeDeg, longitudeDeg, hourOfYear);
            var horizontal = ReverseTransposition.ToHorizontal(plane, sun, planeWPerM2);
            global.Add(Math.Round(horizontal.GlobalWPerM2, digits: 1));
            diffuse.Add(Math.Round(horizontal.DiffuseWPerM2, digits: 1));
        }

        return this with
        {
            GlobalWPerM2 = global,
            DiffuseWPerM2 = diffuse,
        };
    }

    /// <summary>
    /// The share of the year's irradiation that falls in hours with the site's sun below the horizon: a sign of a wrong
    /// place or clock.
    /// </summary>
    internal double ShareInTheDark(double latitudeDeg, double longitudeDeg)
    {
        var nights = QuarterHourSamples(latitudeDeg, longitudeDeg).Where(weather => weather.Sun.Up <= 0);
        var nightWhPerM2 = nights.Sum(weather => weather.GlobalWPerM2) / QuarterHours.PerHour;
        return nightWhPerM2 / GlobalWPerM2.Sum();
    }

    /// <summary>
    /// The quarter-hours of a UTC year. Each hour's irradiation is shared out by the height of the sun, so none is
    /// lost.
    /// </summary>
    internal WeatherSample[] QuarterHourSamples(double latitudeDeg, double longitudeDeg)
    {
        var suns = SunPosition.Year(latitudeDeg, longitudeDeg);
        var year = new WeatherSample[suns.Length];

        // The first hour may begin before New Year in UTC. Slots wrap around, and a year more keeps them positive.
        var startMinute = FirstMinute - (UnitFactors.MinutesPerHour / 2);
        var firstSlot = (int)Math.Round(startMinute / MinutesPerSlot) + QuarterHours.PerYear;
        for (var hour = 0; hour < Hours; hour++)
        {
            SpreadHour(hour, firstSlot + (QuarterHours.PerHour * hour), suns, year);
        }

        return year;
    }

    private void SpreadHour(int hour, int firstSlot, SunPosition[] suns, WeatherSample[] year)
    {
        var heightSum = 0.0;
        for (var quarter = 0; quarter < QuarterHours.PerHour; quarter++)
        {
            heightSum += suns[(firstSlot + quarter) % suns.Length].HeightAboveHorizon;
        }

        var meanHeight = heightSum / QuarterHours.PerHour;
        for (var quarter = 0; quarter < QuarterHours.PerHour; quarter++)
        {
            var slot = (firstSlot + quarter) % suns.Length;
            var weight = meanHeight > 0 ? suns[slot].HeightAboveHorizon / meanHeight : 1;
            year[slot] = new WeatherSample(
                suns[slot],
                weight * GlobalWPerM2[hour],
                weight * DiffuseWPerM2[hour],
                TemperatureC[hour],
                WindMPerS[hour]
            );
        }
    }
}
