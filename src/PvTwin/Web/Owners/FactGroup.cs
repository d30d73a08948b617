using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The fields that share a card on the <see cref="FactsPage"/>.</summary>
/// <param name="Id">The card's anchor, which other pages link to.</param>
/// <param name="Paths">As a form takes them: a required one ends in <c>!</c>.</param>
internal sealed record FactGroup(string Id, Message Title, IReadOnlyList<string> Paths)
{
    private static readonly FactGroup Basics = new(
        "system",
        FactsPageWords.SystemGroup(),
        ["name!", "commissionedOn!", "site.latitude!", "site.longitude!", "buildingType", "annualConsumptionKwh"]
    );

    private static readonly FactGroup Battery = new(
        "battery",
        FactsPageWords.BatteryGroup(),
        [
            "battery.usableKwh",
            "battery.powerKw",
            "investment.batteryGrossEur",
            "battery.model",
            "battery.warrantyYears",
            "battery.warrantyHealth",
        ]
    );

    private static readonly FactGroup Prices = new(
        "money",
        FactsPageWords.PricesGroup(),
        [
            "investment.pvGrossEur!",
            "tariff.priceEurPerKwh",
            "tariff.baseFeeEurPerMonth",
            "feedInEurPerKwh",
            "feedInMode",
            "feedInCap",
            "operatingCostEurPerYear",
        ]
    );

    private static readonly FactGroup Tax = new(
        "tax",
        FactsPageWords.TaxGroup(),
        [
            "tax.vatRegime",
            "tax.incomeTaxRate",
            "tax.depreciation",
            "tax.waiverFromYear",
            "tax.smallBusinessPossible",
            "tax.withdrawalPossible",
        ]
    );

    private static readonly FactGroup Assumptions = new(
        "assumptions",
        FactsPageWords.AssumptionsGroup(),
        [
            "assumptions.inflation",
            "assumptions.electricityPriceGrowth",
            "assumptions.realDiscountRate",
            "assumptions.lifeYears",
            "assumptions.pvDegradationPerYear",
            "assumptions.batteryPriceEurPerKwh",
            "assumptions.batteryPriceGrowth",
            "assumptions.batteryFadePerYear",
            "assumptions.feedInAfterTariffEurPerKwh",
            "assumptions.dismantlingEur",
            "assumptions.followsVatAdvice",
            "pv.yieldKwhPerKwp",
        ]
    );

    /// <summary>In the order of the page, with one group for each of the system's arrays.</summary>
    public static IReadOnlyList<FactGroup> AllFor(SystemSpec spec)
    {
        var arrays = Enumerable.Range(0, spec.Arrays.Count).Select(index => ForArray(spec, index));
        return [Basics, .. arrays, Battery, Prices, Tax, Assumptions];
    }

    public bool Holds(string path) => Paths.Any(own => own.TrimEnd('!') == path);

    private static FactGroup ForArray(SystemSpec spec, int index)
    {
        var title =
            spec.Arrays.Count > 1
                ? FactsPageWords.ArrayGroup(spec.Arrays[index].Id ?? "")
                : FactsPageWords.OnlyArrayGroup();
        var array = $"arrays[{index}]";
        return new FactGroup(
            $"array-{index}",
            title,
            [$"{array}.peakKwp!", $"{array}.tiltDeg", $"{array}.azimuthDeg", $"{array}.roofIntegrated"]
        );
    }
}
