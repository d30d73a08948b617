using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>Weniger et al. 2014, for 1 kWp and 1 kWh per MWh of load. The paper omits yield and cycles; 1,024 kWh/kWp and 275 a year fit it.</summary>
internal static class Weniger
{
    private const double YieldKwh = 1024;

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var reference = new MeanElectricityCost(
            1000,
            1000 * (1 - 0.56),
            YieldKwh * (1 - 0.59),
            275,
            1500,
            0,
            0.34,
            0.12,
            0.04
        );
        (string Name, double Published, MeanElectricityCost Cost)[] cases =
        [
            ("reference", 1160, reference),
            ("tariff 0.04 €/kWh", 795, reference with { FeedInEurPerKwh = 0.04 }),
            ("retail 0.30 €/kWh", 920, reference with { RetailEurPerKwh = 0.30 }),
            ("retail 0.38 €/kWh", 1400, reference with { RetailEurPerKwh = 0.38 }),
            ("no interest", 2070, reference with { InterestRate = 0 }),
        ];
        TypicalYear Year(BatterySpec? battery) =>
            TypicalYears.Of(
                Study
                    .Planned(
                        SystemFacts.Of(
                            Study.Spec(new(2014, 1, 1), 52.21, 14.12, 4, 6000) with
                            {
                                AnnualConsumptionKwh = 4000,
                                Battery = battery,
                                Pv = new() { YieldKwhPerKwp = YieldKwh },
                            }
                        ),
                        published,
                        Rules.Germany
                    )
                    .Scenario
            );
        var (bare, stored) = (Year(null), Year(new BatterySpec { UsableKwh = 4 }));
        return
        [
            new(
                "Break-even battery price",
                "€/kWh",
                0.015,
                [.. cases.Select(entry => new Figure(entry.Name, entry.Published, entry.Cost.BreakEvenBatteryEur))],
                IsRelative: true
            ),
            new(
                "Shares from the synthetic year",
                "%",
                null,
                [
                    new("self-consumption without a battery", 30, 100 * bare.SelfConsumptionWithLosses!.Value),
                    new("self-sufficiency without a battery", 30, 100 * bare.SelfSufficiency!.Value),
                    new("self-consumption", 59, 100 * stored.SelfConsumptionWithLosses!.Value),
                    new("self-sufficiency", 56, 100 * stored.SelfSufficiency!.Value),
                ]
            ),
        ];
    }
}
