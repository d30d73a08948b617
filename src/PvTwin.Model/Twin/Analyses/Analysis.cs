using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>A system seen through the measures of the five studies.</summary>
/// <param name="TaxTreatments">As if each had been chosen from the start, best NPV first.</param>
/// <param name="Elasticities">Empty where the profit is too near zero for a relative change to mean anything.</param>
/// <param name="Battery">Null without a battery.</param>
/// <param name="TypicalYear">Null where the energy was given rather than simulated.</param>
public sealed record Analysis(
    IReadOnlyList<TaxTreatment> TaxTreatments,
    IReadOnlyList<Elasticity> Elasticities,
    BatteryReturn? Battery,
    TypicalYear? TypicalYear
)
{
    public static Analysis Of(Projection projection)
    {
        var scenario = projection.Scenario;
        var treatments = Treatments.Of(scenario).OrderByDescending(treatment => treatment.NpvEur);
        return new Analysis(
            TaxTreatments: [.. treatments],
            Elasticities: Sensitivity.Of(scenario),
            Battery: scenario.IsSimulated ? BatteryReturns.Of(scenario) : null,
            TypicalYear: scenario.IsSimulated ? TypicalYears.Of(scenario) : null
        );
    }
}

public enum VatTreatment
{
    Standard,
    SmallBusiness,
    StandardThenSmallBusiness,
}

/// <param name="Depreciation">Null for the treatment without income tax.</param>
/// <param name="SwitchOn">The best permitted day, or the one that the study sets.</param>
public sealed record TaxTreatment(
    VatTreatment Vat,
    Depreciation? Depreciation,
    DateOnly? SwitchOn,
    double NpvEur,
    double? RealIrr,
    double? PaybackYears,
    Levelised? Levelised
);

/// <param name="OfLpoe">
/// The per cent by which the levelised profit rises, against its size, when the input rises by one per cent.
/// </param>
public sealed record Elasticity(string Input, double OfLpoe);

/// <summary>The batteries on their own: the system's ledger less that of the same system without them.</summary>
/// <param name="ZeroIrrPriceEurPerKwh">
/// The price at which their real IRR is zero (Hirschburger and Weidlich 2020).
/// </param>
/// <param name="ZeroNpvPriceEurPerKwh">The price at which they earn the discount rate.</param>
public sealed record BatteryReturn(
    double NpvEur,
    double? RealIrr,
    double? PaybackYears,
    double? ZeroIrrPriceEurPerKwh,
    double? ZeroNpvPriceEurPerKwh
);

/// <summary>A reference year with today's equipment and prices.</summary>
/// <param name="SelfConsumptionWithLosses">Direct use and charging over generation, as in Weniger et al. 2014.</param>
/// <param name="SelfConsumptionWithoutLosses">
/// Direct use and discharge over generation, as in Hirschburger and Weidlich 2020.
/// </param>
/// <param name="MeanCostEurPerKwh">
/// Of all the electricity used, with the purchase as an annuity (Weniger et al. 2014).
/// </param>
/// <param name="GridParityBatteryEurPerKwh">
/// The battery price at which that equals the retail price; null without a battery.
/// </param>
/// <param name="Strategies">What each way of running the battery does for the grid.</param>
public sealed record TypicalYear(
    double? SelfConsumptionWithLosses,
    double? SelfConsumptionWithoutLosses,
    double? SelfSufficiency,
    double? MeanCostEurPerKwh,
    double? GridParityBatteryEurPerKwh,
    IReadOnlyList<GridRelief> Strategies
);

/// <param name="Strategy">Null for the house without a battery.</param>
/// <param name="PeakShare">The year's highest feed-in, as a share of peak power.</param>
public sealed record GridRelief(BatteryStrategy? Strategy, double PeakShare, IReadOnlyList<CapLoss> Caps);

public sealed record CapLoss(double FeedInCap, double LostKwh);
