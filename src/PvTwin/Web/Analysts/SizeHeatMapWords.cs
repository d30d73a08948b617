using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

internal sealed class SizeHeatMapWords : MessageSet<SizeHeatMapWords>
{
    public static Message Axes() =>
        Entry(
            en: "Rows: the battery. Columns: the modules. Both per MWh of yearly consumption.",
            de: "Zeilen: der Speicher. Spalten: die Module. Beides je MWh Jahresverbrauch."
        );

    public static Message BatteryColumn() => Entry(en: "Battery", de: "Speicher");

    public static Message AnyModules() => Entry(en: "Modules of any size", de: "Module jeder Größe");

    public static Message WithOrWithoutBattery() => Entry(en: "With or without", de: "Mit oder ohne");

    public static Message WithoutBattery() => Entry(en: "Without", de: "Ohne");

    public static Message WithBattery() => Entry(en: "With one", de: "Mit");

    public static Message Under(string size) => Entry(en: $"under {size}", de: $"unter {size}");

    public static Message From(string size) => Entry(en: $"from {size}", de: $"ab {size}");

    public static Message Between(string smallest, string largest) =>
        Entry(en: $"{smallest}–{largest}", de: $"{smallest}–{largest}");
}
