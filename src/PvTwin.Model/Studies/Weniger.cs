using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>Weniger et al. 2014, for its reference case of 1 kWp and 1 kWh per MWh of load.</summary>
internal static class Weniger
{
    // Table I.
    private const double PvEurPerKwp = 1500;
    private const double RetailEurPerKwh = 0.34;
    private const double FeedInEurPerKwh = 0.12;
    private const double InterestRate = 0.04;

    // Section 2. Without a battery, the paper gives the one rough figure for both shares.
    private const double SelfConsumptionPct = 59;
    private const double SelfSufficiencyPct = 56;
    private const double SharesWithoutBatteryPct = 30;

    // The paper omits these two. The values are those that fit its results.
    private const double YieldKwhPerKwp = 1024;
    private const double CyclesPerYear = 275;

    private const double KwhPerMwh = 1000;

    /// <summary>The size of the house that PvTwin simulates.</summary>
    private const double SimulatedLoadMwh = 4;

    private const double RelativePriceTolerance = 0.015;

    private static readonly DateOnly Start = new(2014, 1, 1);
    private static readonly Site Site = new() { Latitude = 52.21, Longitude = 14.12 };

    public static IReadOnlyList<Comparison> Compare(Published published) => [BreakEvenPrices(), Shares(published)];

    /// <summary>Section 3: the battery price at which the mean cost of electricity equals the retail price.</summary>
    private static Comparison BreakEvenPrices()
    {
        // For one MWh of load the battery has one kWh, so its price in euros is also that per kWh.
        var reference = new MeanElectricityCost(
            LoadKwh: KwhPerMwh,
            BoughtKwh: KwhPerMwh * (1 - (SelfSufficiencyPct / 100)),
            SoldKwh: YieldKwhPerKwp * (1 - (SelfConsumptionPct / 100)),
            CyclesPerYear,
            PvEurPerKwp,
            BatteryEur: 0,
            RetailEurPerKwh,
            FeedInEurPerKwh,
            InterestRate
        );
        Figure[] figures =
        [
            BreakEven("reference", publishedEurPerKwh: 1160, reference),
            BreakEven("tariff 0.04 €/kWh", publishedEurPerKwh: 795, reference with { FeedInEurPerKwh = 0.04 }),
            BreakEven("retail 0.30 €/kWh", publishedEurPerKwh: 920, reference with { RetailEurPerKwh = 0.30 }),
            BreakEven("retail 0.38 €/kWh", publishedEurPerKwh: 1400, reference with { RetailEurPerKwh = 0.38 }),
            BreakEven("no interest", publishedEurPerKwh: 2070, reference with { InterestRate = 0 }),
        ];
        return new Comparison("Break-even battery price", "€/kWh", RelativePriceTolerance, figures, IsRelative: true);
    }

    private static Figure BreakEven(string name, double publishedEurPerKwh, MeanElectricityCost cost) =>
        new(name, publishedEurPerKwh, cost.BreakEvenBatteryEur);

    private static Comparison Shares(Published published)
    {
        var without = SimulatedYear(published, battery: null);
        var with = SimulatedYear(published, new BatterySpec { UsableKwh = SimulatedLoadMwh });
        Figure[] figures =
        [
            Share("self-consumption without a battery", SharesWithoutBatteryPct, without.SelfConsumptionWithLosses),
            Share("self-sufficiency without a battery", SharesWithoutBatteryPct, without.SelfSufficiency),
            Share("self-consumption", SelfConsumptionPct, with.SelfConsumptionWithLosses),
            Share("self-sufficiency", SelfSufficiencyPct, with.SelfSufficiency),
        ];
        return Comparison.Reported("Shares from the synthetic year", "%", figures);
    }

    private static Figure Share(string name, double publishedPct, double? share) =>
        new(name, publishedPct, Figure.Percent(share));

    private static TypicalYear SimulatedYear(Published published, BatterySpec? battery)
    {
        const double PeakKwp = SimulatedLoadMwh;
        var spec = StudySystems.Spec(Start, Site, PeakKwp, (decimal)(PvEurPerKwp * PeakKwp)) with
        {
            AnnualConsumptionKwh = KwhPerMwh * SimulatedLoadMwh,
            Battery = battery,
            Pv = new PvSpec { YieldKwhPerKwp = YieldKwhPerKwp },
        };
        var planned = StudySystems.Planned(SystemFacts.Of(spec), published, Rules.Germany);
        return TypicalYears.Of(planned.Scenario);
    }
}
