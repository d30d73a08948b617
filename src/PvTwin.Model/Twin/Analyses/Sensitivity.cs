using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>The elasticities of the levelised profit in Kuckshinrichs et al. 2023, from a rise of one per cent. The VAT regimes stay as they are.</summary>
internal static class Sensitivity
{
    private const double Step = 1.01;

    public static IEnumerable<Elasticity> Of(Scenario scenario)
    {
        var (system, regimes, assumed) = (scenario.System, scenario.Value.Vat.Regimes, scenario.System.Assumptions);
        if (Levelising.Of(scenario.Value)?.LpoeEurPerKwh is not { } lpoe || Math.Abs(lpoe) < 1e-4)
        {
            return [];
        }

        PvSystem Scaled(Factors factors) => new(system.Facts, system.Market, system.Rules, factors);
        PvSystem Assuming(AssumptionSpec change) =>
            system.With(Overlay.Onto(system.Spec, new { Assumptions = change }));
        Valuation Priced(PvSystem other) => scenario.Revalued(other, regimes);
        Valuation Simulated(PvSystem other) => scenario.With(other).Revalued(other, regimes);
        Valuation Shifted(Func<EnergyPeriod, (double Self, double Export)> more) =>
            Bookkeeping.Account(
                scenario.Value.Prices,
                [
                    .. scenario.Months.Select(period =>
                        more(period) is var (self, export)
                            ? period with
                            {
                                Flows = period.Flows + new EnergyFlows(self + export, 0, -self, export, 0, 0),
                            }
                            : period
                    ),
                ],
                scenario.AsOf,
                regimes
            );

        // Energy that was given cannot be simulated again. It keeps its shares, as in the paper's spreadsheet.
        Valuation Grown(Func<DateOnly, double> share) =>
            Shifted(period =>
                (share(period.From) * period.Flows.SelfConsumed, share(period.From) * period.Flows.GridExport)
            );
        var fadeStep = (Step - 1) * scenario.Plant.PvDegradationPerYear;

        var given = system.Spec.Assumptions;
        var (inflation, discount) = (assumed.Inflation.Rate, assumed.Discounting);
        List<(string Input, Valuation Value)> changed =
        [
            ("yield", scenario.IsSimulated ? Simulated(Scaled(new(Yield: Step))) : Grown(_ => Step - 1)),
            (
                "pvDegradation",
                scenario.IsSimulated
                    ? Simulated(Assuming(new() { PvDegradationPerYear = Step * scenario.Plant.PvDegradationPerYear }))
                    : Grown(day => -fadeStep * Dates.YearsBetween(system.CommissionedOn, day))
            ),
            (
                "directUse",
                Shifted(period =>
                    (Step - 1) * (period.Flows.SelfConsumed - period.Flows.BatteryDischarge) is var kwh
                        ? (kwh, -kwh)
                        : default
                )
            ),
            ("investment", Priced(Scaled(new(Investment: Step)))),
            ("operatingCost", Priced(Scaled(new(Cost: Step)))),
            ("electricityPrice", Priced(Scaled(new(Retail: Step)))),
            (
                "electricityPriceGrowth",
                Priced(Assuming(new() { ElectricityPriceGrowth = Step * assumed.ElectricityInflation.Rate }))
            ),
            ("feedInTariff", Priced(Scaled(new(FeedIn: Step)))),
            ("vatRate", Priced(Scaled(new(Vat: Step)))),
            (
                "incomeTaxRate",
                Priced(
                    system.With(
                        system.Spec with
                        {
                            Tax = system.Tax.Spec with
                            {
                                IncomeTaxRate = system.Tax.Spec.IncomeTaxRate * (decimal)Step,
                            },
                        }
                    )
                )
            ),
            (
                "discountRate",
                Priced(
                    Assuming(
                        discount.IsNominal
                            ? new() { NominalDiscountRate = Step * discount.Rate }
                            : new()
                            {
                                RealDiscountRate =
                                    ((1 + (Step * (((1 + discount.Rate) * (1 + inflation)) - 1))) / (1 + inflation))
                                    - 1,
                            }
                    )
                )
            ),
        ];

        // A path of inflation rates is no single growth rate that could be raised.
        return changed
            .Where(change =>
                change.Input != "electricityPriceGrowth"
                || given is not { InflationByYear: [_, ..], ElectricityPriceGrowth: null }
            )
            .Select(change => new Elasticity(
                change.Input,
                Math.Round((Levelising.Of(change.Value)!.LpoeEurPerKwh - lpoe) / Math.Abs(lpoe) / (Step - 1), 3) + 0
            ))
            .OrderByDescending(elasticity => Math.Abs(elasticity.OfLpoe));
    }
}
