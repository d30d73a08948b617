using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Values;

/// <summary>About which of a table's columns holds a channel.</summary>
internal sealed class ColumnChoiceMessages : MessageSet<ColumnChoiceMessages>
{
    public static Message SeveralMainColumns(Message columns, string example, Channel channel) =>
        Entry(
            en: $"several columns could be the main one: {columns}. "
                + $"Name it with the option columns, as in {example}={channel}.",
            de: $"mehrere Spalten kommen als Hauptspalte in Frage: {columns}. "
                + $"Wählen Sie unten für die richtige die Bedeutung {channel}.",
            pageEn: $"several columns could be the main one: {columns}. Below, set the right one to {channel}."
        );

    public static Message BothHold(string first, string second, Channel channel) =>
        Entry(
            en: $"the columns {first} and {second} both hold {channel}, with different values. "
                + $"With the option columns, map one to ignore, or both to {channel} if they add up.",
            de: $"die Spalten {first} und {second} enthalten beide {channel}, mit verschiedenen Werten. "
                + $"Lassen Sie eine aus, oder wählen Sie für beide {channel}, wenn sie addiert werden sollen.",
            pageEn: $"the columns {first} and {second} both hold {channel}, with different values. "
                + $"Below, set one to be left out, or both to {channel} if they add up."
        );

    public static Message FinerTableRead(string column) =>
        Entry(
            en: $"Of two tables with {column}, the finer one was read.",
            de: $"Von zwei Tabellen mit {column} wurde die feinere gelesen."
        );

    public static Message SameChannel(string column, string other) =>
        Entry(
            en: $"The column {column} was left out, as {other} holds the same channel.",
            de: $"Die Spalte {column} wurde ausgelassen, da {other} dieselbe Größe enthält."
        );

    public static Message ConsumptionMayBeImport() =>
        Entry(
            en: $"The consumption column was read as all that the house used. In a grid operator's file it is what "
                + $"was bought: then set the option channel to gridImport.",
            de: $"Die Verbrauchsspalte wurde als Gesamtverbrauch des Hauses gelesen. In der Datei eines "
                + $"Netzbetreibers ist es der Bezug: Wählen Sie dann {Name("gridImport")} als Bedeutung.",
            pageEn: $"The consumption column was read as all that the house used. In a grid operator's file it is "
                + $"what was bought: then choose {Name("gridImport")} for it."
        );
}
