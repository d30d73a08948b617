using PvTwin.Model.Words;

namespace PvTwin.Web.Serving;

internal sealed class ErrorPageWords : MessageSet<ErrorPageWords>
{
    public static Message NotFoundTitle() => Entry(en: "Nothing here", de: "Hier ist nichts");

    public static Message ForbiddenTitle() => Entry(en: "Not open to you", de: "Dafür fehlt Ihnen das Recht");

    public static Message FaultTitle() => Entry(en: "Something went wrong", de: "Etwas ist schiefgegangen");

    public static Message RefusedTitle() => Entry(en: "That did not work", de: "Das ging nicht");

    public static Message ToStart() => Entry(en: "To the start", de: "Zur Startseite");

    public static Message NotFound() =>
        Entry(
            en: "There is no such page, or it is not shared with this account.",
            de: "Diese Seite gibt es nicht, oder sie ist für dieses Konto nicht freigegeben."
        );

    public static Message Outage() =>
        Entry(
            en: "The database is not answering. Try again shortly.",
            de: "Die Datenbank antwortet nicht. Versuchen Sie es gleich noch einmal."
        );

    public static Message Fault() =>
        Entry(
            en: "This is a fault in PvTwin. The service's log has more.",
            de: "Das ist ein Fehler in PvTwin. Näheres steht im Protokoll des Dienstes."
        );

    public static Message TooManyRequests() =>
        Entry(
            en: "Too many requests at once. Wait a second and try again.",
            de: "Zu viele Anfragen auf einmal. Warten Sie eine Sekunde und versuchen Sie es erneut."
        );

    public static Message UnreadableBody() =>
        Entry(
            en: "What was sent is too large, or could not be read. Go back, check it and send it again.",
            de: "Die gesendeten Daten sind zu groß oder nicht lesbar. "
                + "Gehen Sie zurück, prüfen Sie Ihre Angaben und senden Sie sie noch einmal."
        );

    public static Message SessionEnded() =>
        Entry(
            en: "Your session has ended. Reload the page and sign in.",
            de: "Ihre Sitzung ist beendet. Laden Sie die Seite neu und melden Sie sich an."
        );

    public static Message ForeignForm() =>
        Entry(
            en: "This form is from an earlier session or another site, so nothing was changed. "
                + "Go back, reload the page and send it again.",
            de: "Dieses Formular stammt aus einer früheren Sitzung oder von einer fremden Seite; es wurde nichts "
                + "geändert. Gehen Sie zurück, laden Sie neu und senden Sie es noch einmal."
        );
}
