using PvTwin.Model.Words;

namespace PvTwin.Formats.Fleet;

/// <summary>What can be wrong with one row of a sheet of systems. Most of these follow a column's title.</summary>
internal sealed class SheetRowMessages : MessageSet<SheetRowMessages>
{
    public static Message MoreCellsThanHeader() =>
        Entry(
            en: "The row has more cells than the header. Put a text that holds the delimiter in quotes.",
            de: "Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Text mit Trennzeichen in Anführungszeichen."
        );

    public static Message EmptyButNeeded() =>
        Entry(en: "is empty, but is needed.", de: "ist leer, wird aber gebraucht.");

    public static Message NoNumber(string quotedCell) =>
        Entry(en: $"{quotedCell} is no number.", de: $"{quotedCell} ist keine Zahl.");

    public static Message WrongUnit(string quotedCell) =>
        Entry(
            en: $"{quotedCell} is no number, or has a unit that is not this column's.",
            de: $"{quotedCell} ist keine Zahl oder hat eine unpassende Einheit."
        );

    public static Message AmbiguousMark(string quotedCell) =>
        Entry(
            en: $"{quotedCell} could hold a decimal mark or a thousands mark. "
                + $"Set the option decimalMark to point or comma.",
            de: $"{quotedCell} kann ein Dezimal- oder ein Tausenderzeichen enthalten. "
                + $"Wählen Sie unten das Dezimalzeichen.",
            pageEn: $"{quotedCell} could hold a decimal mark or a thousands mark. Choose the decimal mark below."
        );

    public static Message NoDay(string quotedCell) =>
        Entry(
            en: $"{quotedCell} is no day. Write it like 2020-01-31 or 31.01.2020.",
            de: $"{quotedCell} ist kein Tag. Schreiben Sie ihn wie 31.01.2020."
        );

    public static Message UnknownChoice(string quotedCell, IReadOnlyList<string> knownWords) =>
        Entry(
            en: $"{quotedCell} is not one of {knownWords}.",
            de: $"{quotedCell} ist unbekannt. Möglich sind: {knownWords}."
        );

    public static Message NoDirection(string quotedCell) =>
        Entry(
            en: $"{quotedCell} is no direction such as Süd, SW or Ost-West. "
                + $"Degrees, clockwise from north, go in a column azimuthDeg.",
            de: $"{quotedCell} ist keine Richtung wie Süd, SW oder Ost-West. "
                + $"Gradzahlen gehören in die Spalte „Azimut ab Nord“."
        );

    public static Message DirectionAndAzimuth() =>
        Entry(
            en: "cannot go with an azimuth. Give one.",
            de: "geht nicht zusammen mit einem Azimut. Geben Sie nur eines von beiden an."
        );

    public static Message CapacityNeeded() =>
        Entry(
            en: "is needed, as the row tells of a battery.",
            de: "wird gebraucht, da die Zeile einen Speicher nennt."
        );

    public static Message NoWholeYears() =>
        Entry(en: "must be a whole number of years.", de: "muss eine ganze Zahl von Jahren sein.");
}
