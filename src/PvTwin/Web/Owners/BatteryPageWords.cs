using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The words of the battery's page: first its condition, then a purchase.</summary>
internal sealed class BatteryPageWords : MessageSet<BatteryPageWords>
{
    public static Message Title() => Entry(en: "Battery", de: "Speicher");

    public static Message NameAndStart(string name, DateOnly installedOn) =>
        Entry(en: $"{name} · since {installedOn}", de: $"{name} · seit {installedOn}");

    public static Message NoBattery() => Entry(en: "This system has none.", de: "Diese Anlage hat keinen.");

    public static Message Health() => Entry(en: "Health", de: "Zustand");

    public static Message CapacityLeft(string basis, string usable, string registered) =>
        Entry(en: $"{basis}: {usable} of {registered}", de: $"{basis}: {usable} von {registered}");

    public static Message YearlyLoss() => Entry(en: "Loss a year", de: "Verlust pro Jahr");

    public static Message AfterCycles(string cycles) =>
        Entry(en: $"After {cycles} full cycles", de: $"Nach {cycles} Vollzyklen");

    public static Message Efficiency() => Entry(en: "Efficiency", de: "Wirkungsgrad");

    public static Message Warranty() => Entry(en: "Warranty", de: "Garantie");

    public static Message WarrantyTerms(string health, DateOnly lastDay) =>
        Entry(en: $"{health} until {lastDay}", de: $"{health} bis {lastDay}");

    public static Message NoWarranty() => Entry(en: "Not recorded", de: "Nicht erfasst");

    public static Message AddWarranty() => Entry(en: "Add it under Facts", de: "Unter Stammdaten ergänzen");

    public static Message CapacityTitle() => Entry(en: "Capacity over time", de: "Kapazität im Zeitverlauf");

    public static Message RecordTest() => Entry(en: "Record a test", de: "Test eintragen");

    public static Message CurveIsModelled() =>
        Entry(
            en: "This curve is a model's. Readings by the hour or finer let PvTwin measure your battery.",
            de: $"Diese Kurve stammt aus einem Modell. Mit stündlichen oder feineren Messwerten kann PvTwin Ihren "
                + $"Speicher vermessen."
        );

    public static Message RetrofitTitle() => Entry(en: "Would a battery pay?", de: "Lohnt sich ein Speicher?");

    public static Message ReplacementTitle() => Entry(en: "When does a new one pay?", de: "Wann lohnt sich ein neuer?");

    public static Message SizeAndPrice(string size, string price) =>
        Entry(
            en: $"For {size}, at an assumed {price} per kWh today.",
            de: $"Für {size}, bei angenommenen {price} je kWh heute."
        );

    public static Message TryQuote() => Entry(en: "Try your own quote", de: "Eigenes Angebot prüfen");

    public static Message PaysFrom() => Entry(en: "Pays from", de: "Lohnt sich ab");

    public static Message Never() => Entry(en: "Never", de: "Nie");

    public static Message Now() => Entry(en: "Now", de: "Jetzt");

    public static Message AtThatPrice() => Entry(en: "At that price", de: "Zu diesem Preis");

    public static Message BestTime() => Entry(en: "Best time", de: "Bester Zeitpunkt");

    public static Message Gains(string amount) => Entry(en: $"Gains {amount}", de: $"Bringt {amount}");

    public static Message BreakEvenPrice() => Entry(en: "Pays today below", de: "Lohnt sich heute unter");

    public static Message BreakEvenPriceNote() =>
        Entry(en: "Hold a quote against this", de: "Daran können Sie ein Angebot messen");

    public static Message OtherSizes() =>
        Entry(en: "Other sizes, each at its best time", de: "Andere Größen, jeweils zum besten Zeitpunkt");

    public static Message GainBySize() => Entry(en: "Gain by size", de: "Gewinn nach Größe");

    public static Message TooLateForBattery() =>
        Entry(en: "No battery, and no time left for one", de: "Kein Speicher, und keine Laufzeit mehr für einen");
}
