using PvTwin.Model.Solar;

namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// A typical year that takes the place of the synthetic one. The last one recorded counts, for all dates.
/// </summary>
public abstract record ProfileEvent : OwnerEvent
{
    /// <summary>Where it is from.</summary>
    public required string Source { get; init; }

    /// <summary>The event without its values, for lists that only need to know that it is there.</summary>
    public abstract ProfileEvent Stub();
}

public sealed record WeatherRecorded : ProfileEvent
{
    /// <summary>Where the weather was, if the source says so.</summary>
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public required HourlyWeather Hours { get; init; }

    public override ProfileEvent Stub() =>
        this with
        {
            Hours = Hours with { GlobalWPerM2 = [], DiffuseWPerM2 = [], TemperatureC = [], WindMPerS = [] },
        };
}

public sealed record LoadProfileRecorded : ProfileEvent
{
    /// <summary>
    /// The quarter-hours of 365 days on the local clock, from 1 January. <c>annualConsumptionKwh</c> rescales them.
    /// </summary>
    public required IReadOnlyList<double> ConsumptionKwh { get; init; }

    /// <summary>True for a standard profile, whose sum is no household's consumption.</summary>
    public bool? IsShapeOnly { get; init; }

    public override ProfileEvent Stub() => this with { ConsumptionKwh = [] };
}
