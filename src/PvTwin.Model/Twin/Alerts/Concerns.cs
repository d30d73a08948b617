using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>A matter in an outlook that may need the owner's attention.</summary>
/// <param name="Stage">Null while it is near enough to keep an alert alive, but too far to raise one.</param>
internal sealed record Concern(
    AlertKind Kind,
    string Subject,
    AlertStage? Stage,
    DateOnly DueOn,
    double AmountEur,
    string Message,
    string Rule
);

/// <summary>Reads the deadlines out of today's outlook.</summary>
internal static class Concerns
{
    public static IEnumerable<Concern> In(Outlook outlook) =>
        [
            .. VatConcerns.In(outlook),
            .. FeedInExpiry(outlook),
            .. BatteryReplacement(outlook),
            .. HealthConcerns.In(outlook),
        ];

    public static AlertStage? StageOn(DateOnly today, DateOnly dueOn) =>
        today > dueOn ? AlertStage.Reached
        : today >= dueOn.AddMonths(-1) ? AlertStage.OneMonth
        : today >= dueOn.AddMonths(-3) ? AlertStage.ThreeMonths
        : today >= dueOn.AddMonths(-12) ? AlertStage.TwelveMonths
        : null;

    private static IEnumerable<Concern> FeedInExpiry(Outlook outlook) =>
        from array in outlook.FeedIn.Arrays
        where
            outlook.AsOf <= array.EndsOn.AddYears(1)
            && array.EndsOn.AddDays(1) < outlook.Lifetime.HorizonOn
            && outlook.AsOf < outlook.Lifetime.HorizonOn
        group array by array.EndsOn into ending
        let lossEur = Rounding.Eur(ending.Sum(array => array.YearlyLossEur))
        let daysLeft = ending.Key.DayNumber - outlook.AsOf.DayNumber
        select new Concern(
            AlertKind.FeedInExpiry,
            $"{ending.Key:O}",
            StageOn(outlook.AsOf, ending.Key),
            ending.Key,
            lossEur,
            (
                daysLeft < 0 ? $"The feed-in tariff ended on {ending.Key:O}. "
                : daysLeft is > 1 and <= 92 ? $"The feed-in tariff ends in {daysLeft} days, on {ending.Key:O}. "
                : $"The feed-in tariff ends on {ending.Key:O}. "
            )
                + (
                    ending.Count() == outlook.FeedIn.Arrays.Count
                        ? ""
                        : $"This concerns the array {string.Join(", ", ending.Select(array => array.ArrayId))} alone. "
                )
                + $"After that, export is expected to earn {100 * ending.First().AfterEndEurPerKwh:0.##} ct/kWh, which is {lossEur:0} € a year less. "
                + Options(outlook.FeedIn.AfterExpiry)
                + "Ask the grid operator for the terms that follow.",
            "§§ 21(1), 23b, 25 EEG 2023"
        );

    private static string Options(AfterExpiry? after) =>
        after is null
            ? ""
            : $"Carrying on saves and earns {after.CarryOnEur:0} € a year. "
                + (
                    after.SelfConsumptionEur is { } converted
                        ? $"Converting to self-consumption makes that {converted:0} €, before the electrician's bill. "
                        : ""
                )
                + $"With a new battery of {after.BatteryUsableKwh:0.#} kWh for about {after.BatteryPriceEur:0} € it is {after.WithNewBatteryEur:0} €. ";

    private static IEnumerable<Concern> BatteryReplacement(Outlook outlook)
    {
        // The break-even date moves with every reading. An alert outlives its stage by half a year, so that it does not flicker.
        if (
            outlook.Battery is not { Replacement: { BreakEvenOn: { } breakEvenOn } replacement } battery
            || breakEvenOn > outlook.AsOf.AddMonths(18)
        )
        {
            yield break;
        }

        var paysNow = breakEvenOn <= outlook.AsOf;
        yield return new Concern(
            AlertKind.BatteryReplacement,
            $"{battery.InstalledOn:O}",
            paysNow ? AlertStage.Reached : StageOn(outlook.AsOf, breakEvenOn),
            breakEvenOn,
            replacement.BestGainEur,
            (
                paysNow
                    ? $"A new battery of {replacement.UsableKwh:0.#} kWh pays now. "
                    : $"A new battery of {replacement.UsableKwh:0.#} kWh pays from {breakEvenOn:O}. "
            )
                + (
                    battery.Basis == HealthBasis.Measured
                        ? $"The present one is measured at {100 * battery.StateOfHealth:0} %. "
                        : $"The present one is modelled at {100 * battery.StateOfHealth:0} %. "
                )
                + (
                    battery.Warranty?.Status is WarrantyStatus.Below or WarrantyStatus.HeadingBelow
                        ? "Claim under the warranty before you buy: these figures leave it out. "
                        : ""
                )
                + $"The gain is largest, at {replacement.BestGainEur:0} €, for a purchase on {replacement.BestOn:O}. "
                + $"Get a quote: today it pays below {replacement.BreakEvenPriceEurPerKwh:0} € per usable kWh.",
            "Extra savings + remaining value − price, all discounted"
        );
    }
}
