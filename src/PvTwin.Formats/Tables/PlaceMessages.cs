using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

/// <summary>The names of the places where a value can stand.</summary>
internal sealed class PlaceMessages : MessageSet<PlaceMessages>
{
    public static Message Line(int line) => Entry(en: $"line {line}", de: $"Zeile {line}");

    public static Message LineOf(int line, Message origin) =>
        Entry(en: $"line {line} of {origin}", de: $"Zeile {line} von {origin}");

    public static Message Sheet(string quotedSheet) => Entry(en: $"sheet {quotedSheet}", de: $"Blatt {quotedSheet}");

    public static Message SheetInFile(string fileName, string quotedSheet) =>
        Entry(en: $"{fileName} sheet {quotedSheet}", de: $"{fileName}, Blatt {quotedSheet}");

    public static Message Point(DateTimeOffset time) =>
        Entry(en: $"the point of {time:yyyy-MM-dd HH:mm} UTC", de: $"Messpunkt vom {time:dd.MM.yyyy HH:mm} UTC");

    public static Message AtPoint(DateTimeOffset time, Message reason) =>
        Entry(
            en: $"In the point of {time:yyyy-MM-dd HH:mm} UTC, {reason}",
            de: $"Messpunkt vom {time:dd.MM.yyyy HH:mm} UTC: {reason}"
        );
}
