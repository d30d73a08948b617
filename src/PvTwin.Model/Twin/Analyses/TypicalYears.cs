using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>
/// The one-year measures of Weniger et al. 2014 and of Hirschburger and Weidlich 2020, on the latest reference year.
/// </summary>
internal static class TypicalYears
{
    /// <summary>The year over which the real interest rate is read off the discounting.</summary>
    private const int InterestYear = 2000;

    public static TypicalYear Of(Scenario scenario)
    {
        var current = scenario.Months.FirstOrDefault(period => period.From >= scenario.AsOf) ?? scenario.Months[^1];
        var day = current.From;
        var equipment = scenario.Plant.On(day);
        var isFullFeedIn = equipment.Profile.IsFullFeedIn;
        var battery = isFullFeedIn ? default : scenario.Plant.LimitsOn(day, equipment.Battery, current.BatteryCycles);

        var year = scenario.House.ReferenceSeries(scenario.Plant, equipment.Profile)[0];
        var totals = year.Simulate(equipment.AnnualYieldKwh, battery);
        var generationKwh = equipment.AnnualYieldKwh * Series.Sum(year.Generation);
        var loadKwh = Series.Sum(year.Consumption);
        var boughtKwh = isFullFeedIn ? loadKwh : totals.Import;
        var selfSuppliedKwh = loadKwh - boughtKwh;

        var prices = scenario.Valuation.Prices;
        var cost = new MeanElectricityCost(
            loadKwh,
            boughtKwh,
            SoldKwh: totals.Export,
            Cycles: equipment.Battery is null ? 0 : totals.Discharge / equipment.Battery.Spec.UsableKwh,
            PvEur: PvEurSpentBy(day, scenario.System),
            BatteryEur: equipment.Battery?.GrossEur ?? 0,
            RetailEurPerKwh: prices.RetailEurPerKwh(day),
            FeedInEurPerKwh: prices.FeedIn.MeanOverArrays(day, array => prices.FeedIn.PayEurPerKwh(array, day)),
            InterestRate: RealInterestRate(scenario.System.Assumptions.Discounting)
        );

        return new TypicalYear(
            SelfConsumptionWithLosses: Summaries.Share(generationKwh - totals.Export, generationKwh),
            SelfConsumptionWithoutLosses: Summaries.Share(selfSuppliedKwh, generationKwh),
            SelfSufficiency: Summaries.Share(selfSuppliedKwh, loadKwh),
            MeanCostEurPerKwh: loadKwh > 0 ? Rounding.Share(cost.EurPerKwh) : null,
            GridParityBatteryEurPerKwh: loadKwh > 0 ? GridParityEurPerKwh(cost, equipment.Battery) : null,
            Strategies: new FeedInPeaks(year, equipment.AnnualYieldKwh, equipment.PeakKwp).ByStrategy(battery)
        );
    }

    private static double PvEurSpentBy(DateOnly day, PvSystem system) =>
        system.Hardware.Purchases.Where(purchase => purchase.On <= day).Sum(purchase => purchase.PvGrossEur);

    private static double RealInterestRate(Discounting discounting) =>
        (1 / discounting.RealFactor(InterestYear, InterestYear + 1)) - 1;

    private static double? GridParityEurPerKwh(MeanElectricityCost cost, InstalledBattery? battery) =>
        battery is null ? null : Rounding.Eur(Math.Max(0, cost.BreakEvenBatteryEur / battery.Spec.UsableKwh));
}
