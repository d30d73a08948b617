using PvTwin.Model.Words;

namespace PvTwin.Formats.Fleet;

/// <summary>Errors and warnings about a sheet of systems as a whole.</summary>
internal sealed class SheetMessages : MessageSet<SheetMessages>
{
    public static Message TooLarge(int maxMegabytes) =>
        Entry(
            en: $"The sheet is larger than {maxMegabytes} MB, which is the limit. Split it.",
            de: $"Die Tabelle ist größer als die erlaubten {maxMegabytes} MB. Teilen Sie sie auf."
        );

    public static Message NoHeader(IReadOnlyList<string> requiredColumns) =>
        Entry(
            en: $"No row names the columns. The sheet needs these: {requiredColumns}.",
            de: "Keine Zeile nennt die Spalten. Erwartet wird eine CSV- oder Excel-Tabelle mit den Spalten Anlage, "
                + "Inbetriebnahme, Breitengrad, Längengrad, Leistung kWp und Preis PV.",
            pageEn: "No row names the columns. A CSV or Excel sheet is expected, with the columns name, "
                + "commissioned, latitude, longitude, kWp and PV price."
        );

    public static Message NoRows() =>
        Entry(en: "no system follows the header.", de: "auf die Kopfzeile folgt keine Anlage.");

    public static Message TooManyRows(int maxRows) =>
        Entry(
            en: $"more than {maxRows} rows follow, which is the limit. Split the sheet.",
            de: $"es folgen mehr als die erlaubten {maxRows:0} Zeilen. Teilen Sie die Tabelle auf."
        );

    public static Message RepeatedColumn(string column, string quotedFirst, string quotedSecond) =>
        Entry(
            en: $"two columns mean {column}: {quotedFirst} and {quotedSecond}. Rename or remove one.",
            de: $"die Spalten {quotedFirst} und {quotedSecond} bedeuten dasselbe ({column}). "
                + $"Benennen Sie eine um oder entfernen Sie sie."
        );

    public static Message MissingColumns(IReadOnlyList<string> columns) =>
        Entry(en: $"these columns are missing: {columns}.", de: $"diese Spalten fehlen: {columns}.");

    public static Message UnknownColumn(string quotedColumn) =>
        Entry(
            en: $"The column {quotedColumn} is not known, and was left out.",
            de: $"Die Spalte {quotedColumn} ist unbekannt und wurde ausgelassen."
        );

    public static Message SheetNotRead(Message sheet) =>
        Entry(
            en: $"Only the first sheet of systems was read, not {sheet}.",
            de: $"Nur die erste Tabelle mit Anlagen wurde gelesen, nicht aber {sheet}."
        );
}
