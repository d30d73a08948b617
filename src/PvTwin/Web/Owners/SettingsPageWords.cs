using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class SettingsPageWords : MessageSet<SettingsPageWords>
{
    public static Message Title() => Entry(en: "Settings", de: "Einstellungen");

    public static Message AlertsTitle() => Entry(en: "Alerts", de: "Benachrichtigungen");

    public static Message AlertsLead() =>
        Entry(
            en: "Mail, webhook and calendar are set once, for all your systems.",
            de: "E-Mail, Webhook und Kalender stellen Sie einmal für alle Ihre Anlagen ein."
        );

    public static Message SetUpAlerts() => Entry(en: "Set them up", de: "Einrichten");

    public static Message HandOverTitle() => Entry(en: "Hand over", de: "Übergeben");

    public static Message HandOverLead() =>
        Entry(
            en: "Whoever opens the link can become the owner, with the whole history.",
            de: "Wer den Link öffnet, kann die Anlage übernehmen, mit der gesamten Historie."
        );

    public static Message InvitationOpenUntil(string day) =>
        Entry(en: $"An invitation is open until {day}.", de: $"Eine Einladung ist bis zum {day} offen.");

    public static Message WithdrawInvitation() => Entry(en: "Withdraw it", de: "Zurückziehen");

    public static Message InvitationWithdrawn() =>
        Entry(en: "The invitation is withdrawn.", de: "Die Einladung ist zurückgezogen.");

    public static Message MakeInvitation() => Entry(en: "Make an invitation", de: "Einladung erzeugen");

    public static Message InvitationLink() => Entry(en: "Invitation link", de: "Einladungslink");

    public static Message InvitationLinkHint() =>
        Entry(
            en: "Send it to the new owner. It works once, within 30 days.",
            de: "Senden Sie ihn an die Person, die übernimmt. Er gilt einmal, innerhalb von 30 Tagen."
        );

    public static Message ExportTitle() => Entry(en: "Export", de: "Export");

    public static Message ExportLead() =>
        Entry(
            en: "Every fact and reading in one file, which another PvTwin can read.",
            de: "Alle Angaben und Messwerte in einer Datei, die ein anderes PvTwin einlesen kann."
        );

    public static Message DownloadExport() => Entry(en: "Download everything", de: "Alles herunterladen");

    public static Message EraseTitle() => Entry(en: "Erase the system", de: "Anlage löschen");

    public static Message EraseLead() =>
        Entry(
            en: "All its facts, readings and alerts go. This cannot be undone.",
            de: "Alle Angaben, Messwerte und Hinweise verschwinden. Das lässt sich nicht rückgängig machen."
        );

    public static Message Erase() => Entry(en: "Erase for good", de: "Endgültig löschen");

    public static Message WrongSystemName() =>
        Entry(en: "This is not the system's name.", de: "Das ist nicht der Name der Anlage.");

    public static Message Erased() => Entry(en: "The system is erased.", de: "Die Anlage ist gelöscht.");
}
