using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>Why a comparison of sizes is refused, and the units of its fields.</summary>
internal sealed class SizingMessages : MessageSet<SizingMessages>
{
    public static Message GivenEnergy() =>
        Entry(
            en: "cannot be sized. Leave it out.",
            de: "lässt sich nicht auf andere Größen umrechnen. Lassen Sie die Angabe weg."
        );

    public static Message ModulesAndKwp() =>
        Entry(
            en: $"cannot go with {Name("peakKwp")}. Give one.",
            de: $"geht nicht zusammen mit {Name("peakKwp")}. Geben Sie nur eines von beiden an."
        );

    public static Message EmptyList() =>
        Entry(
            en: "or another list is empty. Give at least one value, or leave the list out.",
            de: "Diese oder eine andere Liste ist leer. Geben Sie mindestens einen Wert an oder lassen Sie sie weg."
        );

    public static Message TooManyCandidates(double candidates) =>
        Entry(
            en: $"times batteries and dates makes {candidates} candidates; "
                + $"the limit is {SizingRequest.MaxCandidates}. Narrow the grid.",
            de: $"ergibt mit den Speichern und Terminen {candidates} Varianten; "
                + $"höchstens {SizingRequest.MaxCandidates} sind möglich. Grenzen Sie die Auswahl ein."
        );

    public static Message TooManyStartDates() =>
        Entry(
            en: $"holds more than {SizingRequestCheck.MaxStartDates} dates, which is the limit.",
            de: $"darf höchstens {SizingRequestCheck.MaxStartDates} Termine enthalten."
        );

    public static Message PriceList() =>
        Entry(
            en: $"must hold 1 to {SizingRequestCheck.MaxPrices} prices, each for another size.",
            de: $"muss 1 bis {SizingRequestCheck.MaxPrices} Preise enthalten, jeden für eine andere Größe."
        );

    public static Message ModuleWp() => Entry(en: "watts peak, such as 440", de: "Watt-Peak, etwa 440");

    public static Message ModuleCount() => Entry(en: "a number of modules", de: "eine Anzahl von Modulen");

    public static Message HighestModuleCount() =>
        Entry(
            en: $"a number of modules, up to {SizingRequestCheck.MaxKwp} kWp",
            de: $"eine Anzahl von Modulen, zusammen bis {SizingRequestCheck.MaxKwp} kWp"
        );

    public static Message KwhOrNone() => Entry(en: "kWh, or 0 for none", de: "kWh, oder 0 ohne Speicher");

    public static Message PricedSize() => Entry(en: "a size in kWp or kWh", de: "eine Größe in kWp oder kWh");

    public static Message EurosPerKwp() => Entry(en: "euros per kWp", de: "Euro je kWp");

    public static Message EurosPerKwpAndYear() => Entry(en: "euros per kWp and year", de: "Euro je kWp und Jahr");
}
