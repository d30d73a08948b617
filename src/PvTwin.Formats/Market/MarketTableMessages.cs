using PvTwin.Model.Words;

namespace PvTwin.Formats.Market;

/// <summary>What can be wrong with a table of feed-in tariffs or of rates.</summary>
internal sealed class MarketTableMessages : MessageSet<MarketTableMessages>
{
    public static Message NoTable(IReadOnlyList<string> columns) =>
        Entry(
            en: $"this is no CSV with rows under the columns {columns}.",
            de: $"das ist keine CSV-Datei mit Zeilen unter den Spalten {columns}."
        );

    public static Message EndBeforeStart() =>
        Entry(en: "the last day lies before the first.", de: "der letzte Tag liegt vor dem ersten.");

    public static Message NoSource() => Entry(en: "the row names no source.", de: "die Zeile nennt keine Quelle.");

    public static Message UnreadableSource() =>
        Entry(
            en: "the source holds a character that could not be read. Save the file as UTF-8.",
            de: "die Quelle enthält ein unlesbares Zeichen. Speichern Sie die Datei als UTF-8."
        );

    public static Message TariffWithoutEnd() =>
        Entry(
            en: "a tariff needs its last day of commissioning.",
            de: "zu einem Vergütungssatz gehört der letzte Tag der Inbetriebnahme, für den er gilt."
        );

    public static Message UnknownMode() =>
        Entry(
            en: "mode must be surplus or full.",
            de: "in der Spalte mode muss surplus (Überschusseinspeisung) oder full (Volleinspeisung) stehen."
        );

    public static Message EurosForCents() =>
        Entry(
            en: "ct_per_kwh is below 1. Give cents, not euros.",
            de: "ct_per_kwh liegt unter 1. Geben Sie Cent an, nicht Euro."
        );

    public static Message UnknownRate(string quotedName, IReadOnlyList<string> knownNames) =>
        Entry(
            en: $"{quotedName} is no known rate. Known are: {knownNames}.",
            de: $"{quotedName} ist kein bekannter Satz. Bekannt sind: {knownNames}."
        );

    public static Message WrongUnit(string rate, string unit) =>
        Entry(en: $"{rate} is given in {unit}.", de: $"{rate} wird in {unit} angegeben.");

    public static Message WrongUnitOrAboveHundred(string rate, string unit) =>
        Entry(
            en: $"{rate} is given in {unit}, up to 100.",
            de: $"{rate} wird in {unit} angegeben und darf höchstens 100 betragen."
        );
}
