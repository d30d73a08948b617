using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

/// <summary>Why a CSV file or a workbook cannot be split into rows and columns.</summary>
internal sealed class TableMessages : MessageSet<TableMessages>
{
    public static Message UnclosedQuote() =>
        Entry(
            en: "the row does not end. Look for a quote that is not closed.",
            de: "die Zeile endet nicht. Suchen Sie nach einem Anführungszeichen, das nicht geschlossen wird."
        );

    public static Message TooManyColumns(int maxColumns) =>
        Entry(
            en: $"the row has more than {maxColumns} columns, which is the limit.",
            de: $"die Zeile hat mehr als die erlaubten {maxColumns:0} Spalten."
        );

    public static Message MissingColumn(string column) =>
        Entry(en: $"the column {column} is missing.", de: $"die Spalte {column} fehlt.");

    public static Message TooManyCells(int maxMillions) =>
        Entry(
            en: $"The workbook has more than {maxMillions} million cells, which is the limit. Split it.",
            de: $"Die Excel-Mappe hat mehr als die erlaubten {maxMillions} Millionen Zellen. Teilen Sie sie auf."
        );

    public static Message DamagedWorkbook() =>
        Entry(
            en: "the workbook is damaged, or has a password. Save it again, without one.",
            de: "die Excel-Mappe ist beschädigt oder hat ein Passwort. Speichern Sie sie erneut, ohne Passwort."
        );
}
