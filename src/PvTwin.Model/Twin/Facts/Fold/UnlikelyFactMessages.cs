using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Warnings of registered facts that are probably typing errors.</summary>
internal sealed class UnlikelyFactMessages : MessageSet<UnlikelyFactMessages>
{
    public static Message SiteAbroad() =>
        Entry(
            en: "The site lies outside Germany. German law and German weather are applied all the same.",
            de: $"Der Standort liegt außerhalb Deutschlands. Es werden trotzdem deutsches Recht und deutsches "
                + $"Wetter angesetzt."
        );

    public static Message PvPrice(double eurPerKwp) =>
        Entry(
            en: $"The price comes to {eurPerKwp:0.##} € per kWp, which is hardly possible. Check "
                + $"{Name("investment.pvGrossEur")} and the peak power.",
            de: $"Der Preis ergibt {eurPerKwp:0.##} € je kWp; das ist kaum möglich. Prüfen Sie Kaufpreis und "
                + $"Leistung der Anlage."
        );

    public static Message BatteryPrice(double eurPerKwh) =>
        Entry(
            en: $"The battery's price comes to {eurPerKwh:0.##} € per kWh, which is hardly possible. Check "
                + $"{Name("investment.batteryGrossEur")} and its size.",
            de: $"Der Preis des Speichers ergibt {eurPerKwh:0.##} € je kWh; das ist kaum möglich. Prüfen Sie "
                + $"Kaufpreis und Größe des Speichers."
        );

    public static Message Consumption(double kwhPerYear) =>
        Entry(
            en: $"A consumption of {kwhPerYear:0.##} kWh a year is hardly possible. Give "
                + $"{Name("annualConsumptionKwh")} in kWh, without a thousands mark.",
            de: $"Ein Verbrauch von {kwhPerYear:0.##} kWh im Jahr ist kaum möglich. Geben Sie den "
                + $"Jahresverbrauch in kWh und ohne Tausenderzeichen an."
        );
}
