using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>Why a figure is not as planned. The six causes sum to <c>actualEur</c> less <c>planEur</c>, to the cent.</summary>
/// <param name="YieldEur">Each month's generation, added arrays less their price, and a longer or shorter life.</param>
/// <param name="ConsumptionEur">How much the house uses, and when.</param>
/// <param name="PricesEur">Electricity tariffs.</param>
/// <param name="BatteryEur">How it works and fades, and later batteries less their price.</param>
/// <param name="CostsEur">Upkeep, repairs, grants and loans.</param>
/// <param name="RulesEur">VAT and income tax choices, taken or missed, and the terms of feed-in.</param>
public sealed record Deviation(
    double PlanEur,
    double ActualEur,
    double YieldEur,
    double ConsumptionEur,
    double PricesEur,
    double BatteryEur,
    double CostsEur,
    double RulesEur
);

/// <summary>A calendar year in both outlooks. The plan's figures are null beyond its horizon, and the actual ones beyond theirs.</summary>
public sealed record PlannedYear(int Year, YearOutlook? Plan, YearOutlook? Actual);

/// <summary>The outlook as of commissioning against a later one. Both know the law as it stands today.</summary>
/// <param name="SoFar">The sum of the ledger up to <c>asOf</c>.</param>
public sealed record PlanAndActual(
    DateOnly AsOf,
    Lifetime Plan,
    Lifetime Actual,
    Deviation Npv,
    Deviation SoFar,
    IReadOnlyList<PlannedYear> Years
)
{
    /// <summary>The plan becomes what happened one cause at a time, so what two causes do together falls to the later one.</summary>
    public static PlanAndActual Of(Projection projection)
    {
        var (actual, system) = (projection.Scenario, projection.System);
        var start = Dates.Earlier(system.CommissionedOn, actual.AsOf);
        var planned = system.With(system.Facts.Before(start));
        var plannedHouse = Scenario.UnmeteredHouse(planned, start);
        var plan = Scenario.Of(plannedHouse, plannedHouse.Real, start);

        PvSystem UpTo(Cause cause, Factors? factors = null) =>
            new(
                system.Facts.Where(fact => fact is ProfileEvent || fact.EffectiveOn < start || CauseOf(fact) <= cause),
                system.Market,
                system.Rules,
                factors
            );
        Scenario Run(CalibratedHouse house, Plant plant, DateOnly asOf) =>
            Scenario.Of(house, plant, asOf, actual.Value.Horizon);
        Valuation Valued(Scenario step, PvSystem priced) => step.Revalued(priced, plan.Value.Vat.Regimes);
        Valuation Step(CalibratedHouse house, Plant plant, DateOnly asOf) =>
            Valued(Run(house, plant, asOf), plant.System);

        var modelled = GenerationByMonth(Run(plan.House, plan.House.PlantOf(UpTo(Cause.Yield)), start));
        var yields = GenerationByMonth(actual)
            .ToDictionary(month => month.Key, month => modelled[month.Key] > 0 ? month.Value / modelled[month.Key] : 1);
        var repriced = Run(actual.House, actual.House.PlantOf(UpTo(Cause.Prices)), actual.AsOf);

        // Upkeep is planned to rise from commissioning, and stands as recorded up to asOf. That difference is one of costs, not of prices.
        var costsAsPlanned = UpTo(Cause.Prices, new Factors(CostsRiseFrom: system.CommissionedOn.Year));
        Valuation[] steps =
        [
            plan.Value,
            Step(plan.House, plan.House.PlantOf(UpTo(Cause.Yield, new Factors(YieldByMonth: yields))), start),
            Step(actual.House, actual.House.PlantAsRated(UpTo(Cause.Consumption)), start),
            Step(actual.House, actual.House.PlantOf(UpTo(Cause.Battery)), start),
            Valued(repriced, costsAsPlanned),
            Step(actual.House, actual.House.PlantOf(UpTo(Cause.Costs)), actual.AsOf),
            actual.Value,
        ];

        // A step that looks from commissioning has no edge at asOf, so its running month counts by its days.
        double SoFarEur(Valuation value) =>
            new PeriodBooks(value)
                .Lines()
                .Sum(entry =>
                    entry.Line.AmountEur
                    * (
                        entry.Line.On < actual.AsOf ? 1
                        : value.Periods[entry.Period].Energy is var period && entry.Line.On == period.LastDay
                            ? Math.Max(0, period.ShareWithin(start, actual.AsOf))
                        : 0
                    )
                );

        var (planYears, actualYears) = (Summaries.Years(plan.Value), Summaries.Years(actual.Value));
        return new PlanAndActual(
            actual.AsOf,
            Summaries.Lifetime(plan.Value),
            Summaries.Lifetime(actual.Value),
            Split([.. steps.Select(value => Rounding.Eur(value.NpvEur))]),
            Split([.. steps.Select(value => Rounding.Eur(SoFarEur(value)))]),
            [
                .. Enumerable
                    .Range(0, Math.Max(planYears.Count, actualYears.Count))
                    .Select(index => new PlannedYear(
                        planYears[0].Year + index,
                        planYears.ElementAtOrDefault(index),
                        actualYears.ElementAtOrDefault(index)
                    )),
            ]
        );
    }

    private static Deviation Split(double[] stepsEur)
    {
        double Of(Cause cause) => Rounding.Eur(stepsEur[(int)cause + 1] - stepsEur[(int)cause]);
        return new(
            stepsEur[0],
            stepsEur[^1],
            Of(Cause.Yield),
            Of(Cause.Consumption),
            Of(Cause.Prices),
            Of(Cause.Battery),
            Of(Cause.Costs),
            Of(Cause.Rules)
        );
    }

    private static Dictionary<DateOnly, double> GenerationByMonth(Scenario scenario) =>
        new(
            scenario.Months.AggregateBy(
                period => Dates.FirstOfMonth(period.From),
                0.0,
                (kwh, period) => kwh + period.Flows.Generation + period.CurtailedKwh
            )
        );

    private static Cause CauseOf(SystemEvent fact) =>
        fact switch
        {
            ArrayAdded or SystemDecommissioned => Cause.Yield,
            ConsumerAdded => Cause.Consumption,
            BatteryBought or BatteryCapacityMeasured => Cause.Battery,
            TariffChanged or PriceCapped => Cause.Prices,
            CostIncurred or RecurringCostChanged or GrantReceived or LoanTaken => Cause.Costs,
            _ => Cause.Rules,
        };

    /// <summary>In the order in which they are applied.</summary>
    private enum Cause
    {
        Yield,
        Consumption,
        Battery,
        Prices,
        Costs,
        Rules,
    }
}
