using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class SharingCardWords : MessageSet<SharingCardWords>
{
    public static Message Title() => Entry(en: "Sharing", de: "Teilen");

    public static Message Lead() =>
        Entry(
            en: $"Readings show when people are at home. "
                + $"Whoever may read the system sees all of them, and its tax settings.",
            de: $"Messwerte zeigen, wann jemand zu Hause ist. "
                + $"Wer die Anlage lesen darf, sieht alle Werte und die Steuerangaben."
        );

    public static Message Grants() => Entry(en: "Who has access", de: "Wer Zugriff hat");

    public static Message HolderColumn() => Entry(en: "Who", de: "Wer");

    public static Message AccessColumn() => Entry(en: "May", de: "Darf");

    public static Message SinceColumn() => Entry(en: "Since", de: "Seit");

    public static Message ActionColumn() => Entry(en: "Action", de: "Aktion");

    public static Message Revoke() => Entry(en: "Revoke", de: "Entziehen");

    public static Message AccessEnded() => Entry(en: "The access has ended.", de: "Der Zugriff ist beendet.");

    public static Message NotShared() =>
        Entry(en: "Only you can see this system.", de: "Nur Sie können diese Anlage sehen.");

    public static Message Share() => Entry(en: "Share", de: "Teilen");

    public static Message NoAccountId() =>
        Entry(en: "This is no account's id.", de: "Das ist keine Kennung eines Kontos.");

    public static Message Shared() => Entry(en: "Shared.", de: "Geteilt.");

    public static Message SharedWithYou() =>
        Entry(
            en: "This system is shared with you. Its owner decides on access, sources, export and erasure.",
            de: $"Diese Anlage wurde mit Ihnen geteilt. "
                + $"Über Zugriff, Quellen, Export und Löschung entscheidet, wem sie gehört."
        );

    public static Message Leave() => Entry(en: "Give up my access", de: "Meinen Zugriff aufgeben");

    public static Message ConfirmLeaving() => Entry(en: "Give up your access?", de: "Zugriff aufgeben?");
}
