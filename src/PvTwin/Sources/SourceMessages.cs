using PvTwin.Model.Words;

namespace PvTwin.Sources;

/// <summary>What becomes of a source, and why a pull fails.</summary>
internal sealed class SourceMessages : MessageSet<SourceMessages>
{
    public static Message NoSource() =>
        Entry(
            en: "The system has no InfluxDB source. PUT sets one.",
            de: "Die Anlage hat keine InfluxDB-Quelle.",
            pageEn: "The system has no InfluxDB source."
        );

    public static Message RemovedAtHandOver() =>
        Entry(
            en: "The former owner's InfluxDB source and its credentials were removed. Set a source of your own to "
                + "go on pulling readings.",
            de: "Die bisherige InfluxDB-Quelle und ihre Zugangsdaten wurden entfernt. Richten Sie eine eigene ein, "
                + "um weiter Messwerte abzurufen."
        );

    public static Message NoRecentPoints(IReadOnlyList<string> series) =>
        Entry(
            en: $"No recent points were found for {series}.",
            de: $"Für {series} wurden keine aktuellen Werte gefunden."
        );

    public static Message TooManyMeters() =>
        Entry(
            en: "The system has too many meters. Use one of their names.",
            de: "Die Anlage hat zu viele Zähler. Verwenden Sie einen ihrer Namen."
        );

    public static Message SecretKeyChanged() =>
        Entry(
            en: "The service's secret key has changed. Set the source again.",
            de: "Der geheime Schlüssel des Dienstes hat sich geändert. Richten Sie die Quelle neu ein."
        );

    public static Message NoAnswer(double seconds) =>
        Entry(
            en: $"The server did not answer within {seconds} seconds.",
            de: $"Der Server hat nicht innerhalb von {seconds} Sekunden geantwortet."
        );

    public static Message Unreachable(Message reason) =>
        Entry(en: $"The server could not be read: {reason}", de: $"Der Server ließ sich nicht abfragen: {reason}");

    public static Message CredentialsRefused(int status) =>
        Entry(
            en: $"The server answered with status {status}. Check the credentials.",
            de: $"Der Server hat mit Status {status} geantwortet. Prüfen Sie die Zugangsdaten."
        );

    public static Message RequestRefused(int status) =>
        Entry(
            en: $"The server answered with status {status}. Check the address, the language and the database.",
            de: $"Der Server hat mit Status {status} geantwortet. Prüfen Sie Adresse, Abfragesprache und Datenbank."
        );

    public static Message QueryRefused(string quotedReason) =>
        Entry(
            en: $"The server refused the query: {quotedReason}",
            de: $"Der Server hat die Abfrage abgelehnt: {quotedReason}"
        );

    public static Message AnswerCutShort() =>
        Entry(
            en: "The server cut its answer short. Raise its max-row-limit.",
            de: "Der Server hat seine Antwort gekürzt. Erhöhen Sie dort max-row-limit."
        );

    public static Message NotNumbers(string quotedField) =>
        Entry(
            en: $"The server's answer for {quotedField} is no series of numbers.",
            de: $"Die Antwort des Servers für {quotedField} ist keine Zahlenreihe."
        );
}
