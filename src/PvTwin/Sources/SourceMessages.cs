using PvTwin.Model.Words;

namespace PvTwin.Sources;

internal sealed class SourceMessages : MessageSet<SourceMessages>
{
    public static Message NoRecentPoints(IReadOnlyList<string> series) =>
        Entry(
            en: $"No recent points were found for {series}.",
            de: $"Für {series} wurden keine aktuellen Werte gefunden."
        );

    public static Message RemovedAtHandOver() =>
        Entry(
            en: $"The former owner's InfluxDB source and its credentials were removed. Set a source of your own to"
                + $" go on pulling readings.",
            de: $"Die bisherige InfluxDB-Quelle und ihre Zugangsdaten wurden entfernt. Richten Sie eine eigene "
                + $"Quelle ein, um weiter Messwerte abzurufen."
        );
}
