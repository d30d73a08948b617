using PvTwin.Model.Words;

namespace PvTwin.Web.Installers;

internal sealed class ComparisonPageWords : MessageSet<ComparisonPageWords>
{
    public static Message Title() => Entry(en: "Comparison", de: "Vergleich");

    public static Message YieldsTitle() => Entry(en: "Yield against neighbours", de: "Ertrag gegenüber Nachbaranlagen");

    public static Message YieldsLead() =>
        Entry(
            en: $"The last eight weeks, allowing for each roof's direction and age; the ten weakest. "
                + $"Below 80 %, a fault is likely.",
            de: $"Die letzten acht Wochen, bereinigt um Ausrichtung und Alter; die zehn schwächsten. "
                + $"Unter 80 % liegt eine Störung nahe."
        );

    public static Message NothingToCompare() => Entry(en: "Nothing to compare yet", de: "Noch nichts zu vergleichen");

    public static Message NeighboursNeeded() =>
        Entry(
            en: "A system needs three neighbours within 50 km that have readings for the same weeks.",
            de: "Eine Anlage braucht drei Nachbaranlagen im Umkreis von 50 km mit Messwerten für dieselben Wochen."
        );

    public static Message BatteriesTitle() => Entry(en: "How battery models age", de: "Wie Speichermodelle altern");

    public static Message NoBatteries() => Entry(en: "No batteries in the fleet", de: "Keine Speicher im Bestand");

    public static Message BatteryModels() => Entry(en: "Battery models", de: "Speichermodelle");

    public static Message ModelColumn() => Entry(en: "Model", de: "Modell");

    public static Message MeasuredColumn() => Entry(en: "Measured", de: "Gemessen");

    public static Message AgeColumn() => Entry(en: "Age", de: "Alter");

    public static Message HealthColumn() => Entry(en: "Health", de: "Zustand");

    public static Message FadeColumn() => Entry(en: "Loss a year", de: "Verlust pro Jahr");

    public static Message WarrantedFadeColumn() => Entry(en: "Warranty allows", de: "Garantie erlaubt");

    public static Message AtRiskColumn() => Entry(en: "Below it, or heading there", de: "Darunter oder auf dem Weg");

    public static Message UnknownModel() => Entry(en: "Not recorded", de: "Nicht erfasst");

    public static Message MeasuredOfAll(int measured, int batteries) =>
        Entry(en: $"{measured} of {batteries}", de: $"{measured} von {batteries}");
}
