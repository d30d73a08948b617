using PvTwin.Model.Words;

namespace PvTwin.Web.Accounts;

internal sealed class InvitationPageWords : MessageSet<InvitationPageWords>
{
    public static Message Title() => Entry(en: "Take over a system", de: "Eine Anlage übernehmen");

    public static Message UnusableInvitation() =>
        Entry(
            en: "This invitation is unknown, used, withdrawn or expired. Ask for a new one.",
            de: "Diese Einladung ist unbekannt, verbraucht, zurückgezogen oder abgelaufen. Bitten Sie um eine neue."
        );

    public static Message OfferedSystem() => Entry(en: "System", de: "Anlage");

    public static Message OfferedBy() => Entry(en: "Offered by", de: "Angeboten von");

    public static Message KeptAccess() => Entry(en: "They ask to keep", de: "Möchte behalten");

    public static Message NewOwner() => Entry(en: "Goes to the account", de: "Geht an das Konto");

    public static Message Accept() => Entry(en: "Take over the system", de: "Anlage übernehmen");

    public static Message SignInFirst() =>
        Entry(en: "Sign in first, if you have an account", de: "Erst anmelden, falls Sie ein Konto haben");

    public static Message HandedOver() => Entry(en: "The system is yours now.", de: "Die Anlage gehört jetzt Ihnen.");

    public static Message Key() => Entry(en: "Your key", de: "Ihr Schlüssel");

    public static Message KeyHint() =>
        Entry(
            en: "It signs you in on any device. Keep it in a password manager: it is shown only now.",
            de: "Damit melden Sie sich auf jedem Gerät an. Bewahren Sie ihn in einem Passwortmanager auf: "
                + "Er wird nur jetzt gezeigt."
        );

    public static Message WarningsTitle() =>
        Entry(en: "What ended with the hand-over", de: "Was mit der Übergabe endete");

    public static Message OpenSystem() => Entry(en: "Open the system", de: "Anlage öffnen");
}
