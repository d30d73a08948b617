using PvTwin.Model.Solar;

namespace PvTwin.Model.Twin.Facts;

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
