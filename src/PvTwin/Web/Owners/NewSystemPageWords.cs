using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class NewSystemPageWords : MessageSet<NewSystemPageWords>
{
    public static Message Title() => Entry(en: "Add your system", de: "Anlage hinzufügen");

    public static Message Lead() =>
        Entry(
            en: "The installer's invoice has all of this. Readings come afterwards.",
            de: "Alles steht auf der Rechnung des Installationsbetriebs. Messwerte kommen danach."
        );

    public static Message SuggestedName() => Entry(en: "My roof", de: "Mein Dach");

    public static Message ExtrasLegend() => Entry(en: "If you know them", de: "Falls bekannt");

    public static Message ExtrasHint() =>
        Entry(
            en: "Each makes the outlook more exact. You can add them later.",
            de: "Jede Angabe macht den Ausblick genauer. Sie können sie auch später ergänzen."
        );

    public static Message Submit() => Entry(en: "Show my outlook", de: "Ausblick anzeigen");

    public static Message Added() => Entry(en: "Your system is added.", de: "Ihre Anlage ist angelegt.");
}
