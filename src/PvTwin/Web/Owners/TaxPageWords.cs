using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The words of the tax page, apart from those of its parts.</summary>
internal sealed class TaxPageWords : MessageSet<TaxPageWords>
{
    public static Message Title() => Entry(en: "Tax and tariff", de: "Steuern und Vergütung");

    public static Message VatTitle() => Entry(en: "Your VAT choices", de: "Ihre Wahl bei der Umsatzsteuer");

    public static Message RecordSwitch() => Entry(en: "Record a switch", de: "Wechsel eintragen");

    public static Message UnderStandardVat() =>
        Entry(
            en: "You are under standard VAT. Each course is set against staying there, in today's money.",
            de: "Sie sind in der Regelbesteuerung. Jeder Weg wird mit dem Bleiben verglichen, in heutigem Geld."
        );

    public static Message NoSchemeRecorded() =>
        Entry(
            en: $"No VAT scheme is recorded, so the small-business scheme is assumed. If the VAT on the purchase "
                + $"was refunded, choose standard VAT:",
            de: $"Es ist keine Besteuerung erfasst, daher wird die Kleinunternehmerregelung angenommen. Wurde die "
                + $"Umsatzsteuer auf den Kauf erstattet, wählen Sie die Regelbesteuerung:"
        );

    public static Message FactsLink() => Entry(en: "Facts", de: "Stammdaten");

    public static Message InSmallBusinessScheme() =>
        Entry(
            en: "You are in the small-business scheme. No VAT is due, and there is nothing to decide.",
            de: $"Für Sie gilt die Kleinunternehmerregelung. Es fällt keine Umsatzsteuer an, und es ist nichts zu "
                + $"entscheiden."
        );

    public static Message StatementsTitle() => Entry(en: "Yearly statements", de: "Jahresübersichten");

    public static Message StatementsLead() =>
        Entry(
            en: "The figures for your tax return, fit to print.",
            de: "Die Zahlen für Ihre Steuererklärung, zum Ausdrucken."
        );
}
