using PvTwin.Model.Words;

namespace PvTwin.Core.Http;

/// <summary>The details of errors that bring no text of their own.</summary>
internal sealed class ProblemMessages : MessageSet<ProblemMessages>
{
    public static Message DatabaseOutage() =>
        Entry(
            en: $"The database is not answering. Try again shortly.",
            de: $"Die Datenbank antwortet nicht. Versuchen Sie es gleich noch einmal."
        );

    public static Message InternalError() =>
        Entry(
            en: $"This is a fault in PvTwin. The service's log has more.",
            de: $"Das ist ein Fehler in PvTwin. Näheres steht im Protokoll des Dienstes."
        );

    public static Message KeyNeeded() =>
        Entry(
            en: $"Send a valid API key in the header 'Authorization: Bearer KEY'.",
            de: $"Senden Sie einen gültigen API-Schlüssel im Header 'Authorization: Bearer SCHLÜSSEL'."
        );

    public static Message WrongRole() =>
        Entry(
            en: $"This account's role may not use this route.",
            de: $"Die Rolle dieses Kontos darf diese Adresse nicht nutzen."
        );

    public static Message NoSuchRoute() =>
        Entry(
            en: $"There is no such route. /openapi/v1.json lists them.",
            de: $"Diese Adresse gibt es nicht. Alle Adressen stehen in /openapi/v1.json."
        );

    public static Message WrongMethod() =>
        Entry(
            en: $"The route does not take this method. The Allow header lists those it does.",
            de: $"Die Adresse nimmt diese Methode nicht an. Der Header Allow nennt die erlaubten."
        );

    public static Message TooManyRequests() =>
        Entry(
            en: $"Too many requests at once. Wait a second and try again.",
            de: $"Zu viele Anfragen auf einmal. Warten Sie eine Sekunde, und versuchen Sie es noch einmal."
        );
}
