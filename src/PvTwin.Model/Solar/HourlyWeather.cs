using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>A typical year of 365 days in hourly values. Irradiance is on the horizontal.</summary>
public sealed record HourlyWeather
{
    public const int Hours = 8760;

    /// <summary>The moment that the first values stand for, in minutes after 1 January 00:00 UTC; the middle of a mean's hour.</summary>
    public required int FirstMinute { get; init; }

    public required IReadOnlyList<double> GlobalWPerM2 { get; init; }

    public required IReadOnlyList<double> DiffuseWPerM2 { get; init; }

    public required IReadOnlyList<double> TemperatureC { get; init; }

    /// <summary>At 10 m.</summary>
    public required IReadOnlyList<double> WindMPerS { get; init; }

    /// <summary>Takes <see cref="GlobalWPerM2"/> as measured in a tilted plane, and finds the horizontal values behind it.</summary>
    public HourlyWeather FromPlane(double latitudeDeg, double longitudeDeg, double tiltDeg, double azimuthDeg)
    {
        var plane = new Plane(tiltDeg, azimuthDeg);
        var skies = GlobalWPerM2
            .Select(
                (value, hour) =>
                    plane.SkyFor(SunPosition.At(latitudeDeg, longitudeDeg, hour + (FirstMinute / 60.0)), value)
            )
            .ToList();
        return this with
        {
            GlobalWPerM2 = skies.ConvertAll(sky => Math.Round(sky.GlobalWPerM2, 1)),
            DiffuseWPerM2 = skies.ConvertAll(sky => Math.Round(sky.DiffuseWPerM2, 1)),
        };
    }

    /// <summary>The share of the year's light that falls in hours with the site's sun below the horizon: a sign of a wrong place or clock.</summary>
    internal double ShareInTheDark(double latitudeDeg, double longitudeDeg) =>
        Skies(latitudeDeg, longitudeDeg).Where(sky => sky.Sun.Up <= 0).Sum(sky => sky.GlobalWPerM2)
        / 4
        / GlobalWPerM2.Sum();

    /// <summary>Quarter-hours of a UTC year. Each hour's light is shared out by the height of the sun, so none is lost.</summary>
    internal Sky[] Skies(double latitudeDeg, double longitudeDeg)
    {
        var suns = SunPosition.Year(latitudeDeg, longitudeDeg);
        var skies = new Sky[suns.Length];
        var firstSlot = (int)Math.Round((FirstMinute - 30) / 15.0) + QuarterHours.PerYear;
        for (var hour = 0; hour < Hours; hour++)
        {
            int Slot(int quarter) => (firstSlot + (4 * hour) + quarter) % suns.Length;
            double Height(int quarter) => Math.Max(0, suns[Slot(quarter)].Up);
            var meanHeight = (Height(0) + Height(1) + Height(2) + Height(3)) / 4;
            for (var quarter = 0; quarter < 4; quarter++)
            {
                var weight = meanHeight > 0 ? Height(quarter) / meanHeight : 1;
                skies[Slot(quarter)] = new Sky(
                    suns[Slot(quarter)],
                    weight * GlobalWPerM2[hour],
                    weight * DiffuseWPerM2[hour],
                    TemperatureC[hour],
                    WindMPerS[hour]
                );
            }
        }

        return skies;
    }
}
