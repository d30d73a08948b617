using PvTwin.Model.Words;

namespace PvTwin.Sharing;

internal sealed class GrantMessages : MessageSet<GrantMessages>
{
    public static Message OwnAccount() =>
        Entry(
            en: $"is the owner's own. Give that of the account to share with.",
            de: $"ist Ihre eigene. Geben Sie die des anderen Kontos an."
        );

    public static Message NoSuchAccount() =>
        Entry(
            en: $"names no account. Its holder finds the id at GET /v1/account.",
            de: $"kein Konto hat diese Kennung.",
            pageEn: $"No account has this id. Its holder finds it on their Account page."
        );

    public static Message NotAnAccountId() =>
        Entry(
            en: $"must be an account's id. GET the system's grants lists them.",
            de: $"muss die Kennung eines Kontos sein.",
            pageEn: $"must be an account's id."
        );

    public static Message OnlyOwnerRevokes() =>
        Entry(
            en: $"Only the system's owner may revoke another account's access.",
            de: $"Fremden Zugriff entziehen darf nur, wem die Anlage gehört."
        );

    public static Message AlreadyGranted() =>
        Entry(
            en: $"The account already has this access, so nothing was added.",
            de: $"Das Konto hatte diesen Zugriff schon."
        );

    public static Message TooManyStanding() =>
        Entry(
            en: $"the system has {GrantRules.MaxGrantsInForce} grants, which is the limit.",
            de: $"die Anlage hat {GrantRules.MaxGrantsInForce} Freigaben, mehr sind nicht möglich."
        );

    public static Message TooManyEver() =>
        Entry(
            en: $"the system has had {GrantRules.MaxGrantsEver} grants, which is the limit.",
            de: $"die Anlage hatte schon {GrantRules.MaxGrantsEver} Freigaben, mehr sind nicht möglich."
        );
}
