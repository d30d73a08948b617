using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

internal sealed class DriversPageWords : MessageSet<DriversPageWords>
{
    public static Message Title() => Entry(en: "Drivers", de: "Einflussgrößen");

    public static Message VarianceTitle() =>
        Entry(
            en: "What explains the differences between homes?",
            de: "Was erklärt die Unterschiede zwischen Haushalten?"
        );

    public static Message VarianceLead(string together) =>
        Entry(
            en: $"The share of the variance that each explains on its own. Together they explain {together}.",
            de: $"Anteil der Streuung, den jede Größe allein erklärt. Zusammen erklären sie {together}."
        );

    public static Message VarianceLabel() => Entry(en: "Variance explained", de: "Erklärte Streuung");

    public static Message ModelTitle() => Entry(en: "The linear model", de: "Das lineare Modell");

    public static Message ModelLead() =>
        Entry(
            en: "The change in percentage points for one unit more, all else held. These are associations, not causes.",
            de: "Änderung in Prozentpunkten bei einer Einheit mehr, alles andere gleich. "
                + "Das sind Zusammenhänge, keine Ursachen."
        );

    public static Message ModelLabel() => Entry(en: "Coefficients", de: "Koeffizienten");

    public static Message TermColumn() => Entry(en: "Term", de: "Größe");

    public static Message EffectColumn() => Entry(en: "Effect", de: "Effekt");

    public static Message IntervalColumn() => Entry(en: "95 % interval", de: "95-%-Intervall");

    public static Message PValueColumn() => Entry(en: "p-value", de: "p-Wert");

    public static Message LevelAgainstReference(string level, string reference) =>
        Entry(en: $"{level} (base: {reference})", de: $"{level} (Basis: {reference})");

    public static Message ChangesTitle() => Entry(en: "After a change", de: "Nach einer Änderung");

    public static Message ChangesLead() =>
        Entry(
            en: "The year after less the year before: the median, in percentage points. "
                + "The weather of the two years is part of it.",
            de: "Das Jahr danach minus das Jahr davor: der Median, in Prozentpunkten. "
                + "Das Wetter beider Jahre steckt mit darin."
        );

    public static Message ChangesLabel() => Entry(en: "Changes", de: "Änderungen");
}
