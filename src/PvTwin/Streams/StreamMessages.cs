using PvTwin.Model.Words;

namespace PvTwin.Streams;

internal sealed class StreamMessages : MessageSet<StreamMessages>
{
    public static Message NoSuchSystem() =>
        Entry(
            en: $"This account has no system with that id. GET /v1/systems lists its systems.",
            de: $"Dieses Konto hat keine solche Anlage.",
            pageEn: $"This account has no such system."
        );

    public static Message OwnerOnly() =>
        Entry(en: $"Only the system's owner may do this.", de: $"Das darf nur, wem die Anlage gehört.");

    public static Message ReadOnly() =>
        Entry(
            en: $"This account may only read the system. Its owner can grant manage.",
            de: $"Dieses Konto darf die Anlage nur lesen. Wem sie gehört, kann das Eintragen erlauben."
        );

    public static Message JustHandedOver() =>
        Entry(
            en: $"The system has just been handed to another owner.",
            de: $"Die Anlage wurde soeben an jemand anderen übergeben."
        );

    public static Message OtherVersion(long version, long expected) =>
        Entry(
            en: $"expectedVersion: the stream is at version {version}, not {expected}. Read it again, then repeat "
                + $"the write.",
            de: $"Der Verlauf steht bei Version {version}, nicht {expected}. Laden Sie ihn neu, und wiederholen "
                + $"Sie den Eintrag."
        );
}
