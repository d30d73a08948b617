using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Outlooks;

/// <summary>The messages behind an outlook's texts, of which its JSON holds only the English.</summary>
public sealed record OutlookMessageKeys
{
    internal IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>The source of each assumption, in the order of the outlook's assumptions.</summary>
    internal IReadOnlyList<Message> AssumptionSources { get; init; } = [];

    /// <summary>Where the forecast's typical year of weather is from.</summary>
    internal Message Weather { get; init; } = Message.Verbatim("");

    /// <summary>Where its typical year of consumption is from.</summary>
    internal Message Load { get; init; } = Message.Verbatim("");

    internal static OutlookMessageKeys Of(Outlook outlook) =>
        new()
        {
            Warnings = outlook.Warnings.AsMessages(),
            AssumptionSources = [.. outlook.Assumptions.Select(assumption => assumption.SourceMessage)],
            Weather = outlook.Forecast.WeatherMessage,
            Load = outlook.Forecast.LoadMessage,
        };

    internal Outlook AttachTo(Outlook outlook) =>
        outlook with
        {
            Warnings = Warnings.AsTexts(),
            Forecast = outlook.Forecast with { WeatherMessage = Weather, LoadMessage = Load },
            Assumptions = [.. outlook.Assumptions.Zip(AssumptionSources, WithSource)],
        };

    private static Assumption WithSource(Assumption assumption, Message source) =>
        assumption with
        {
            SourceMessage = source,
        };
}
