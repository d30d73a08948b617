using PvTwin.Model.Metering;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A typical year that takes the place of the synthetic one. The last one recorded counts, for all dates.</summary>
public abstract record ProfileEvent : OwnerEvent
{
    /// <summary>Where it is from.</summary>
    public required string Source { get; init; }

    /// <summary>The event without its values, for lists that only need to know that it is there.</summary>
    public abstract ProfileEvent Stub();

    internal virtual void Check() => Require.Text(Source, 200, "source");

    private protected static void CheckSeries(
        IReadOnlyList<double> values,
        int count,
        double min,
        double max,
        string field,
        string unit
    )
    {
        Require.That(
            values.Count == count,
            field,
            $"holds {values.Count} values, not the {count} of a year of 365 days."
        );
        foreach (var (index, value) in values.Index().Where(entry => !(entry.Item >= min && entry.Item <= max)))
        {
            Require.Between(value, min, max, $"{field}[{index}]", unit);
        }
    }
}

public sealed record WeatherRecorded : ProfileEvent
{
    private const double MaxDistanceDeg = 2;

    /// <summary>Where the weather was, if the source says so.</summary>
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public required HourlyWeather Hours { get; init; }

    public override ProfileEvent Stub() =>
        this with
        {
            Hours = Hours with { GlobalWPerM2 = [], DiffuseWPerM2 = [], TemperatureC = [], WindMPerS = [] },
        };

    internal override void Check()
    {
        base.Check();
        Require.Between(
            (double)Hours.FirstMinute,
            -1440,
            1440,
            "hours.firstMinute",
            "minutes after 1 January 00:00 UTC"
        );
        CheckSeries(Hours.GlobalWPerM2, HourlyWeather.Hours, 0, 1500, "hours.globalWPerM2", "W/m²");
        CheckSeries(Hours.DiffuseWPerM2, HourlyWeather.Hours, 0, 1500, "hours.diffuseWPerM2", "W/m²");
        CheckSeries(Hours.TemperatureC, HourlyWeather.Hours, -70, 60, "hours.temperatureC", "°C");
        CheckSeries(Hours.WindMPerS, HourlyWeather.Hours, 0, 80, "hours.windMPerS", "m/s");
        Require.Between(
            Math.Round(Hours.GlobalWPerM2.Sum() / 1000),
            300,
            3000,
            "hours.globalWPerM2",
            "values in W/m² that sum to a year's kWh/m²"
        );
    }

    internal void CheckAgainst(Site site)
    {
        Require.That(
            !(
                Math.Abs(site.Latitude - Latitude ?? 0) > MaxDistanceDeg
                || Math.Abs(site.Longitude - Longitude ?? 0) > 1.5 * MaxDistanceDeg
            ),
            "latitude",
            $"the weather is for {Latitude}° N, {Longitude}° E, far from the site at {site.Latitude}° N, {site.Longitude}° E. Use a nearer one."
        );
        Require.That(
            Hours.ShareInTheDark(site.Latitude, site.Longitude) < 0.01,
            "hours.firstMinute",
            "the sun would shine at night. The weather is for another place, or its times are in another zone."
        );
    }
}

public sealed record LoadProfileRecorded : ProfileEvent
{
    /// <summary>The quarter-hours of 365 days on the local clock, from 1 January. <c>annualConsumptionKwh</c> rescales them.</summary>
    public required IReadOnlyList<double> ConsumptionKwh { get; init; }

    /// <summary>True for a standard profile, whose sum is no household's consumption.</summary>
    public bool? IsShapeOnly { get; init; }

    public override ProfileEvent Stub() => this with { ConsumptionKwh = [] };

    internal override void Check()
    {
        base.Check();
        CheckSeries(
            ConsumptionKwh,
            QuarterHours.PerYear,
            0,
            Reading.MaxPowerKw * QuarterHours.Hours,
            "consumptionKwh",
            "kWh"
        );
        Require.That(ConsumptionKwh.Sum() >= 1, "consumptionKwh", "holds no consumption.");
    }
}
