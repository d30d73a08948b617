using PvTwin.Model.Words;

namespace PvTwin.Web.Planning;

internal sealed class PlannerPageWords : MessageSet<PlannerPageWords>
{
    public static Message Title() => Entry(en: "Plan a system", de: "Eine Anlage planen");

    public static Message Lead() =>
        Entry(
            en: "Compare sizes of modules and battery before you buy. Nothing is stored.",
            de: "Vergleichen Sie Modul- und Speichergrößen vor dem Kauf. Nichts wird gespeichert."
        );

    public static Message GridTitle() => Entry(en: "Which size pays best?", de: "Welche Größe lohnt sich am meisten?");

    public static Message BestSize(Message size) =>
        Entry(
            en: $"Net present value of each size, in euros. The best is {size}. Choose a cell to see it below.",
            de: $"Kapitalwert jeder Größe, in Euro. Am besten ist {size}. Wählen Sie ein Feld, um es unten zu sehen."
        );

    public static Message NoSizePays() =>
        Entry(
            en: "At these prices no size earns the assumed interest.",
            de: "Zu diesen Preisen erwirtschaftet keine Größe die angenommene Verzinsung."
        );

    public static Message GridLabel() =>
        Entry(en: "Net present value by modules and battery", de: "Kapitalwert nach Modulen und Speicher");

    public static Message NoBatteryColumn() => Entry(en: "No battery", de: "Ohne Speicher");

    public static Message SizeWithoutBattery(string peakPower) =>
        Entry(en: $"{peakPower} without a battery", de: $"{peakPower} ohne Speicher");

    public static Message SizeWithBattery(string peakPower, string capacity) =>
        Entry(en: $"{peakPower} with a battery of {capacity}", de: $"{peakPower} mit {capacity} Speicher");

    public static Message ChosenSizeLead() =>
        Entry(
            en: "Estimated from a typical year of weather and consumption.",
            de: "Geschätzt aus einem typischen Jahr für Wetter und Verbrauch."
        );

    public static Message Price() => Entry(en: "Price", de: "Preis");

    public static Message ForYearlyGeneration(string energy) =>
        Entry(en: $"For {energy} a year", de: $"Für {energy} im Jahr");

    public static Message Payback() => Entry(en: "Payback", de: "Amortisation");

    public static Message NeverPaysBack() => Entry(en: "Never", de: "Nie");

    public static Message Return() => Entry(en: "Return", de: "Rendite");

    public static Message AboveInflation() => Entry(en: "A year, above inflation", de: "Pro Jahr, über der Inflation");

    public static Message SelfSufficiency() => Entry(en: "Self-sufficiency", de: "Autarkie");

    public static Message InFirstYear() => Entry(en: "In the first year", de: "Im ersten Jahr");

    public static Message FormTitle() => Entry(en: "Your house and prices", de: "Ihr Haus und Ihre Preise");

    public static Message QuoteLegend() => Entry(en: "What it costs", de: "Was es kostet");

    public static Message QuoteHint() =>
        Entry(
            en: "These are examples, and they decide the result. Put in those of your quote.",
            de: $"Das sind Beispiele, und sie entscheiden über das Ergebnis. "
                + $"Setzen Sie die Preise Ihres Angebots ein."
        );

    public static Message Compare() => Entry(en: "Compare sizes", de: "Größen vergleichen");

    public static Message PriceUnit() => Entry(en: "euros", de: "Euro");
}
