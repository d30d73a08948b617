using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class MeterFileReviewWords : MessageSet<MeterFileReviewWords>
{
    public static Message AllKnown() =>
        Entry(en: "These readings were all known already.", de: "Diese Messwerte waren alle schon bekannt.");

    public static Message Imported(string period) => Entry(en: $"Imported: {period}.", de: $"Importiert: {period}.");

    public static Message ToOverview() => Entry(en: "See the new figures", de: "Neue Zahlen ansehen");

    public static Message Understood() => Entry(en: "This is what PvTwin understood", de: "Das hat PvTwin erkannt");

    public static Message MeaningMenu() => Entry(en: "Meaning", de: "Bedeutung");

    public static Message UnitMenu() => Entry(en: "Unit", de: "Einheit");

    public static Message MenuAsDetected(string menu) => Entry(en: $"{menu}: as detected", de: $"{menu}: wie erkannt");

    public static Message UnitWithoutMeaning(string quotedHeader) =>
        Entry(
            en: $"Choose the meaning of {quotedHeader} together with its unit.",
            de: $"Wählen Sie zur Einheit von {quotedHeader} auch die Bedeutung."
        );

    public static Message WarningsTitle() => Entry(en: "Please check", de: "Bitte prüfen");

    public static Message OptionsTitle() =>
        Entry(en: "Times, units and the meter's name", de: "Zeiten, Einheiten und Zählername");

    public static Message AsDetected() => Entry(en: "As detected", de: "Wie erkannt");

    public static Message Store() => Entry(en: "Import these readings", de: "Diese Messwerte importieren");
}
