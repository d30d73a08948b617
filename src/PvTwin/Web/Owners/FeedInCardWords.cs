using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The feed-in tariff, and the options once it has ended.</summary>
internal sealed class FeedInCardWords : MessageSet<FeedInCardWords>
{
    public static Message Title() => Entry(en: "Feed-in tariff", de: "Einspeisevergütung");

    public static Message ArrayHeading(string arrayId) => Entry(en: $"Modules: {arrayId}", de: $"Module: {arrayId}");

    public static Message NetTariff() => Entry(en: "Tariff, net", de: "Vergütung, netto");

    public static Message LastPaidDay() => Entry(en: "Last paid day", de: "Letzter vergüteter Tag");

    public static Message ExpectedAfter() => Entry(en: "Expected after", de: "Danach erwartet");

    public static Message YearlyLoss(string amount) =>
        Entry(en: $"{amount} less a year", de: $"{amount} weniger pro Jahr");

    public static Message OptionsHeading() =>
        Entry(en: "Savings and pay in the year after it ends", de: "Ersparnis und Erlös im Jahr nach dem Ende");

    public static Message OptionsLabel() => Entry(en: "After the tariff", de: "Nach der Vergütung");

    public static Message CarryOn() => Entry(en: "Carry on", de: "Weiterbetrieb");

    public static Message Convert() => Entry(en: "Convert to self-consumption", de: "Umstellung auf Eigenverbrauch");

    public static Message ConversionNotCounted() =>
        Entry(en: "before the electrician's bill", de: "ohne Kosten des Umbaus");

    public static Message WithNewBattery() => Entry(en: "With a new battery", de: "Mit neuem Speicher");

    public static Message BatterySizeAndPrice(string size, string price) =>
        Entry(en: $"{size}, which costs about {price}", de: $"{size}, kostet etwa {price}");
}
