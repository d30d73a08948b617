using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>About the meanings that a user gives to columns.</summary>
internal sealed class ColumnMappingMessages : MessageSet<ColumnMappingMessages>
{
    public static Message TooMany(int maxColumns) =>
        Entry(
            en: $"names more than {maxColumns} columns, which is the limit.",
            de: $"nennt mehr als die erlaubten {maxColumns} Spalten."
        );

    public static Message Incomplete(string entry) =>
        Entry(
            en: $"{entry} needs a header and a meaning, as in Wert=gridImport:kwh.",
            de: $"{entry} braucht einen Spaltennamen und eine Bedeutung, etwa Wert=gridImport:kwh."
        );

    public static Message NoMeaning(string text, IReadOnlyList<Channel> channels) =>
        Entry(
            en: $"{text} is no meaning. Give {channels}, grid, battery, time, end, ignore or auto, "
                + $"and after colons perhaps a unit, energy or counter, and reversed.",
            de: $"{text} ist keine bekannte Bedeutung. Wählen Sie eine aus der Liste.",
            pageEn: $"{text} is no meaning. Choose one from the list."
        );

    public static Message NoSuchColumn(string column) =>
        Entry(
            en: $"the file has no column {column}. Give its header, or #3 for the third.",
            de: $"die Datei hat keine Spalte {column}. Nennen Sie ihre Überschrift oder #3 für die dritte Spalte."
        );

    public static Message EarlierMapping(string column, string meaning) =>
        Entry(
            en: $"The column {column} has the earlier mapping {meaning}. Map it to auto to forget that.",
            de: $"Für die Spalte {column} gilt Ihre frühere Wahl ({meaning}). "
                + $"Mit „Frühere Wahl vergessen“ heben Sie sie auf.",
            pageEn: $"The column {column} has the earlier mapping {meaning}. "
                + $"Choose “Forget my earlier choice” to undo that."
        );
}
