using PvTwin.Model.Words;

namespace PvTwin.Sharing;

internal sealed class HandOverMessages : MessageSet<HandOverMessages>
{
    public static Message NoInvitation() =>
        Entry(
            en: $"The system has no invitation. POST makes one.",
            de: $"Für die Anlage gibt es keine Einladung.",
            pageEn: $"The system has no invitation."
        );

    public static Message UnknownInvitation() =>
        Entry(
            en: $"This invitation is unknown, used, withdrawn or expired. Ask for a new one.",
            de: $"Diese Einladung gilt nicht mehr."
        );

    public static Message KeepsTooMuch() =>
        Entry(
            en: $"is more than the invitation asks for. Grant it afterwards.",
            de: $"ist mehr, als die Einladung verlangt. Erteilen Sie es danach."
        );

    public static Message AlreadyOwner() =>
        Entry(
            en: $"The system is this account's already. Pass the token on.",
            de: $"Die Anlage gehört schon diesem Konto. Geben Sie den Link weiter."
        );

    public static Message OpensNoAccount() =>
        Entry(
            en: $"Only an installer's or the admin's invitation opens an account. Send the key of yours.",
            de: $"Nur die Einladung eines Installationsbetriebs oder der Verwaltung eröffnet ein Konto. Melden Sie "
                + $"sich mit Ihrem eigenen an."
        );

    public static Message NameNotWanted() =>
        Entry(
            en: $"is only for a new account. Leave it out, or send no key.",
            de: $"gilt nur für ein neues Konto. Lassen Sie die Angabe weg, oder melden Sie sich ab."
        );

    public static Message NameNeeded() =>
        Entry(
            en: $"is needed for the new account. If you have one, send its key.",
            de: $"wird für das neue Konto gebraucht. Wenn Sie schon eines haben, melden Sie sich an."
        );

    public static Message GrantsEnded() =>
        Entry(
            en: $"The former owner's grants have ended, research included. Grant access anew where you want it.",
            de: $"Alle bisherigen Freigaben sind beendet, auch die für Forschung. Erteilen Sie sie neu, wo Sie das "
                + $"möchten."
        );

    public static Message PushKeyEnded() =>
        Entry(
            en: $"A push key for this system has ended. Make one of your own for the logger.",
            de: $"Der Schlüssel eines Datenloggers gilt nicht mehr. Erzeugen Sie einen eigenen."
        );
}
