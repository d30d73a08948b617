using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>What time without readings is simulated on.</summary>
/// <param name="MeteredShare">
/// The share of the calendar year that the system's own readings cover; the rest is synthetic.
/// </param>
/// <param name="ReferenceYears">How many years of readings are averaged.</param>
/// <param name="Weather">Where the typical year of weather is from.</param>
/// <param name="Load">Where that of consumption is from.</param>
public sealed record ForecastBasis(double MeteredShare, int ReferenceYears, string Weather, string Load)
{
    private readonly MessageBehind weather;
    private readonly MessageBehind load;

    internal Message WeatherMessage
    {
        get => weather.Of(Weather);
        init => Weather = MessageBehind.Keep(value, out weather);
    }

    internal Message LoadMessage
    {
        get => load.Of(Load);
        init => Load = MessageBehind.Keep(value, out load);
    }

    internal static ForecastBasis Of(double meteredShare, int referenceYears, Message weather, Message load) =>
        new(meteredShare, referenceYears, weather.English, load.English)
        {
            WeatherMessage = weather,
            LoadMessage = load,
        };
}
