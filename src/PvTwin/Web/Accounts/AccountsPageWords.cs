using PvTwin.Model.Words;

namespace PvTwin.Web.Accounts;

internal sealed class AccountsPageWords : MessageSet<AccountsPageWords>
{
    public static Message Title() => Entry(en: "People", de: "Personen");

    public static Message Lead() =>
        Entry(
            en: "You make the accounts. You see a system only if its owner shares it.",
            de: "Sie legen die Konten an. Eine Anlage sehen Sie nur, wenn sie mit Ihnen geteilt wird."
        );

    public static Message OnlyForAdmin() =>
        Entry(en: "Only the admin may do this.", de: "Das darf nur die Verwaltung.");

    public static Message InviteTitle() => Entry(en: "Invite someone", de: "Jemanden einladen");

    public static Message Invite() => Entry(en: "Make a sign-in link", de: "Anmeldelink erzeugen");

    public static Message IssuedTitle() => Entry(en: "Pass these on", de: "Bitte weitergeben");

    public static Message IssuedLead() => Entry(en: "They are shown only now.", de: "Beides wird nur jetzt gezeigt.");

    public static Message Key() => Entry(en: "Key", de: "Schlüssel");

    public static Message KeyHint() =>
        Entry(en: "For signing in later, and for the API.", de: "Für spätere Anmeldungen und für die API.");

    public static Message InviteAnother() => Entry(en: "Invite someone else", de: "Weitere Person einladen");

    public static Message AccountsTitle() => Entry(en: "Accounts", de: "Konten");

    public static Message NameColumn() => Entry(en: "Name", de: "Name");

    public static Message RoleColumn() => Entry(en: "Role", de: "Rolle");

    public static Message ActionColumn() => Entry(en: "Action", de: "Aktion");

    public static Message Recover() => Entry(en: "Replace lost keys", de: "Schlüssel ersetzen");

    public static Message ConfirmRecover() =>
        Entry(
            en: "This ends the account's keys and sessions. Go on?",
            de: "Damit enden die Schlüssel und Sitzungen des Kontos. Fortfahren?"
        );
}
