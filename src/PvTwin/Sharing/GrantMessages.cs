using PvTwin.Model.Words;

namespace PvTwin.Sharing;

internal sealed class GrantMessages : MessageSet<GrantMessages>
{
    public static Message OwnAccount() =>
        Entry(
            en: $"is the owner's own. Give that of the account to share with.",
            de: $"ist Ihre eigene. Geben Sie die des Kontos an, mit dem Sie teilen möchten."
        );

    public static Message AlreadyGranted() =>
        Entry(
            en: $"The account already has this access, so nothing was added.",
            de: $"Das Konto hat diesen Zugriff bereits, daher wurde nichts hinzugefügt."
        );

    public static Message TooManyStanding() =>
        Entry(
            en: $"the system has {GrantRules.MaxStanding} grants, which is the limit.",
            de: $"die Anlage hat {GrantRules.MaxStanding} Freigaben, mehr sind nicht möglich."
        );

    public static Message TooManyEver() =>
        Entry(
            en: $"the system has had {GrantRules.MaxEver} grants, which is the limit.",
            de: $"die Anlage hatte schon {GrantRules.MaxEver} Freigaben, mehr sind nicht möglich."
        );
}
