using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Values;

/// <summary>About a column's unit, and whether it is a counter.</summary>
internal sealed class QuantityMessages : MessageSet<QuantityMessages>
{
    public static Message CounterGoesUpAndDown(string column) =>
        Entry(
            en: $"the column {column} is named as a counter, but its values go up and down. "
                + $"Set the option values to counter or energy.",
            de: $"die Spalte {column} heißt wie ein Zählerstand, aber ihre Werte steigen und fallen. "
                + $"Wählen Sie unten, was die Energiewerte sind.",
            pageEn: $"the column {column} is named as a counter, but its values go up and down. "
                + $"Choose below what the energy values are."
        );

    public static Message CounterOrEnergy(string column) =>
        Entry(
            en: $"the column {column} could be a counter or the energy of each interval. "
                + $"Set the option values to counter or energy.",
            de: $"die Spalte {column} kann Zählerstände oder die Energie je Intervall enthalten. "
                + $"Wählen Sie unten, was die Energiewerte sind.",
            pageEn: $"the column {column} could be a counter or the energy of each interval. "
                + $"Choose below what the energy values are."
        );

    public static Message ReadAsCounter(string column) =>
        Entry(
            en: $"The column {column} never falls. It was read as a counter; "
                + $"the options values and columns change that.",
            de: $"Die Spalte {column} fällt nie. Sie wurde als Zählerstand gelesen; "
                + $"über ihre Einheit lässt sich das ändern.",
            pageEn: $"The column {column} never falls. It was read as a counter; choose its unit to change that."
        );

    public static Message ReadAsEnergy(string column) =>
        Entry(
            en: $"The column {column} never falls. It was read as the energy of each interval; "
                + $"the options values and columns change that.",
            de: $"Die Spalte {column} fällt nie. Sie wurde als Energie je Intervall gelesen; "
                + $"über ihre Einheit lässt sich das ändern.",
            pageEn: $"The column {column} never falls. It was read as the energy of each interval; "
                + $"choose its unit to change that."
        );

    public static Message UnitBySize(Message columns, string unit) =>
        Entry(
            en: $"No unit is named for {columns}. By the size of the values it is {unit}; "
                + $"the option unit changes that.",
            de: $"Für {columns} ist keine Einheit genannt. Nach der Größe der Werte ist es {unit}; "
                + $"unten lässt sich das ändern.",
            pageEn: $"No unit is named for {columns}. By the size of the values it is {unit}; "
                + $"you can change that below."
        );

    public static Message NoUnit(string column) =>
        Entry(
            en: $"the column {column} names no unit, and its values fit several. "
                + $"Set the option unit to w, kw, wh or kwh.",
            de: $"die Spalte {column} nennt keine Einheit, und ihre Werte passen zu mehreren. "
                + $"Wählen Sie unten die Einheit.",
            pageEn: $"the column {column} names no unit, and its values fit several. Choose the unit below."
        );
}
