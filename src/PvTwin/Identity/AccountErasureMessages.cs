using PvTwin.Model.Words;

namespace PvTwin.Identity;

internal sealed class AccountErasureMessages : MessageSet<AccountErasureMessages>
{
    public static Message AdminStays() =>
        Entry(
            en: $"The admin's account cannot be erased, as it makes all others.",
            de: $"Das Admin-Konto kann nicht gelöscht werden, da es alle anderen anlegt."
        );

    public static Message OwnsSystems() =>
        Entry(
            en: $"The account owns systems. Hand them over first, or add eraseSystems=true to erase them too.",
            de: $"Dem Konto gehören Anlagen. Übergeben Sie sie zuerst, oder setzen Sie den Haken, um sie mit zu "
                + $"löschen.",
            pageEn: $"The account owns systems. Hand them over first, or tick the box to erase them too."
        );
}
