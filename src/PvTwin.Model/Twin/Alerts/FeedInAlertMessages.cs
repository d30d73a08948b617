using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>The alert on the end of the feed-in tariff.</summary>
internal sealed class FeedInAlertMessages : MessageSet<FeedInAlertMessages>
{
    public static Message Ended(DateOnly endsOn) =>
        Entry(en: $"The feed-in tariff ended on {endsOn}.", de: $"Die Einspeisevergütung ist am {endsOn} ausgelaufen.");

    public static Message EndsInDays(int daysLeft, DateOnly endsOn) =>
        Entry(
            en: $"The feed-in tariff ends in {daysLeft} days, on {endsOn}.",
            de: $"Die Einspeisevergütung endet in {daysLeft} Tagen, am {endsOn}."
        );

    public static Message Ends(DateOnly endsOn) =>
        Entry(en: $"The feed-in tariff ends on {endsOn}.", de: $"Die Einspeisevergütung endet am {endsOn}.");

    public static Message OnlyTheseArrays(IReadOnlyList<string> arrayIds) =>
        Entry(en: $"This concerns the array {arrayIds} alone.", de: $"Das betrifft nur das Modulfeld {arrayIds}.");

    public static Message EarningsAfterwards(double ctPerKwh, double yearlyLossEur) =>
        Entry(
            en: $"After that, export is expected to earn {ctPerKwh:0.##} ct/kWh, which is {yearlyLossEur:0} € a "
                + $"year less.",
            de: $"Danach bringt die Einspeisung voraussichtlich {ctPerKwh:0.##} ct/kWh, also "
                + $"{yearlyLossEur:0} € weniger im Jahr."
        );

    public static Message CarryOn(double yearlyEur) =>
        Entry(
            en: $"Carrying on saves and earns {yearlyEur:0} € a year.",
            de: $"Der unveränderte Weiterbetrieb bringt {yearlyEur:0} € im Jahr an Ersparnis und Erlös."
        );

    public static Message ConvertToSelfConsumption(double yearlyEur) =>
        Entry(
            en: $"Converting to self-consumption makes that {yearlyEur:0} €, before the electrician's bill.",
            de: $"Mit der Umstellung auf Eigenverbrauch sind es {yearlyEur:0} €, ohne die Kosten des Umbaus."
        );

    public static Message WithNewBattery(double usableKwh, double priceEur, double yearlyEur) =>
        Entry(
            en: $"With a new battery of {usableKwh:0.#} kWh for about {priceEur:0} € it is {yearlyEur:0} €.",
            de: $"Mit einem neuen Speicher von {usableKwh:0.#} kWh für etwa {priceEur:0} € sind es "
                + $"{yearlyEur:0} €."
        );

    public static Message AskGridOperator() =>
        Entry(
            en: "Ask the grid operator for the terms that follow.",
            de: "Fragen Sie den Netzbetreiber nach den Anschlussbedingungen."
        );

    public static Message Rule() => Entry(en: "§§ 21(1), 23b, 25 EEG 2023", de: "§§ 21(1), 23b, 25 EEG 2023");

    public static Message ExpiryCorrected() =>
        Entry(
            en: "The array or its date of commissioning was corrected.",
            de: "Das Modulfeld oder der Tag seiner Inbetriebnahme wurde korrigiert."
        );
}
