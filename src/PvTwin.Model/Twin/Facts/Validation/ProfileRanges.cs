using PvTwin.Model.Metering;
using PvTwin.Model.Solar;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What a recorded year of weather or of load may hold.</summary>
internal static class ProfileRanges
{
    private const int MaxSourceLength = 200;
    private const double MinConsumptionKwhPerYear = 1;

    // How far from the site the weather may be. In Germany these two are about the same distance.
    private const double MaxLatitudeGapDeg = 2;
    private const double MaxLongitudeGapDeg = 3;

    /// <summary>From this share of the irradiation at night, the weather's place or time zone is wrong.</summary>
    private const double MaxShareInTheDark = 0.01;

    private static readonly ValidRange FirstMinute = new(
        Min: -UnitFactors.MinutesPerDay,
        Max: UnitFactors.MinutesPerDay,
        UnitMessages.MinutesIntoYear()
    );
    private static readonly ValidRange IrradianceWPerM2 = new(Min: 0, Max: 1500, UnitMessages.Symbol("W/m²"));
    private static readonly ValidRange TemperatureC = new(Min: -70, Max: 60, UnitMessages.Symbol("°C"));
    private static readonly ValidRange WindMPerS = new(Min: 0, Max: 80, UnitMessages.Symbol("m/s"));
    private static readonly ValidRange YearlyIrradiationKwhPerM2 = new(
        Min: 300,
        Max: 3000,
        UnitMessages.YearlyIrradiation()
    );
    private static readonly ValidRange QuarterHourKwh = new(
        Min: 0,
        Max: Reading.MaxPowerKw * QuarterHours.Hours,
        UnitMessages.Symbol("kWh")
    );

    public static void Check(ProfileEvent profile)
    {
        Require.Text(profile.Source, MaxSourceLength, "source");
        switch (profile)
        {
            case WeatherRecorded weather:
                CheckWeather(weather.Hours);
                break;
            case LoadProfileRecorded load:
                CheckLoad(load.ConsumptionKwh);
                break;
        }
    }

    /// <summary>Refuses weather that belongs to another place.</summary>
    public static void CheckAgainstSite(WeatherRecorded weather, Site site)
    {
        var latitudeGapDeg = Math.Abs(site.Latitude - (weather.Latitude ?? site.Latitude));
        var longitudeGapDeg = Math.Abs(site.Longitude - (weather.Longitude ?? site.Longitude));
        if (latitudeGapDeg > MaxLatitudeGapDeg || longitudeGapDeg > MaxLongitudeGapDeg)
        {
            var reason = ProfileRangeMessages.FarFromSite(
                Coordinate(weather.Latitude),
                Coordinate(weather.Longitude),
                site.Latitude,
                site.Longitude
            );
            throw InvalidInputException.ForField("latitude", reason);
        }

        var shareInTheDark = weather.Hours.ShareInTheDark(site.Latitude, site.Longitude);
        Require.That(shareInTheDark < MaxShareInTheDark, "hours.firstMinute", ProfileRangeMessages.SunAtNight());
    }

    /// <summary>A coordinate that the source does not give is left blank.</summary>
    private static Message Coordinate(double? degrees) =>
        degrees is null ? Message.Verbatim("") : ProfileRangeMessages.Coordinate(degrees.Value);

    private static void CheckWeather(HourlyWeather hours)
    {
        FirstMinute.Check(hours.FirstMinute, "hours.firstMinute");
        CheckSeries(hours.GlobalWPerM2, HourlyWeather.Hours, IrradianceWPerM2, "hours.globalWPerM2");
        CheckSeries(hours.DiffuseWPerM2, HourlyWeather.Hours, IrradianceWPerM2, "hours.diffuseWPerM2");
        CheckSeries(hours.TemperatureC, HourlyWeather.Hours, TemperatureC, "hours.temperatureC");
        CheckSeries(hours.WindMPerS, HourlyWeather.Hours, WindMPerS, "hours.windMPerS");

        var irradiationKwhPerM2 = Math.Round(hours.GlobalWPerM2.Sum() / UnitFactors.WhPerKwh);
        YearlyIrradiationKwhPerM2.Check(irradiationKwhPerM2, "hours.globalWPerM2");
    }

    private static void CheckLoad(IReadOnlyList<double> consumptionKwh)
    {
        CheckSeries(consumptionKwh, QuarterHours.PerYear, QuarterHourKwh, "consumptionKwh");

        var hasConsumption = consumptionKwh.Sum() >= MinConsumptionKwhPerYear;
        Require.That(hasConsumption, "consumptionKwh", ProfileRangeMessages.NoConsumption());
    }

    private static void CheckSeries(IReadOnlyList<double> values, int expectedCount, ValidRange range, string field)
    {
        Require.That(
            values.Count == expectedCount,
            field,
            ProfileRangeMessages.WrongCount(values.Count, expectedCount)
        );
        foreach (var (index, value) in values.Index())
        {
            // Testing first spares building a field name for each of thousands of values.
            if (!range.Contains(value))
            {
                range.Check(value, $"{field}[{index}]");
            }
        }
    }
}
