using PvTwin.Model.Batteries;
using PvTwin.Model.Finance;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>The one-year measures of Weniger et al. 2014 and of Hirschburger and Weidlich 2020, on the latest reference year.</summary>
internal static class TypicalYears
{
    private static readonly double[] Caps = [0.7, 0.6, 0.5];

    public static TypicalYear Of(Scenario scenario)
    {
        var now = scenario.Months.FirstOrDefault(period => period.From >= scenario.AsOf) ?? scenario.Months[^1];
        var (equipment, system, prices) = (scenario.Plant.On(now.From), scenario.System, scenario.Value.Prices);
        var limits = equipment.Profile.IsFullFeedIn
            ? default
            : scenario.Plant.LimitsOn(now.From, equipment.Battery, now.BatteryCycles);
        var year = scenario.House.ReferenceSeries(scenario.Plant, equipment.Profile)[0];
        var sums = year.Simulate(equipment.AnnualYieldKwh, limits);
        var (generationKwh, loadKwh) = (
            equipment.AnnualYieldKwh * Series.Sum(year.Generation),
            Series.Sum(year.Consumption)
        );
        var boughtKwh = equipment.Profile.IsFullFeedIn ? loadKwh : sums.Import;
        var discounting = system.Assumptions.Discounting;
        var cost = new MeanElectricityCost(
            loadKwh,
            boughtKwh,
            sums.Export,
            sums.Discharge / equipment.Battery?.Spec.UsableKwh ?? 0,
            system.Hardware.Purchases.Sum(purchase => purchase.On <= now.From ? purchase.PvGrossEur : 0),
            equipment.Battery?.GrossEur ?? 0,
            prices.RetailEurPerKwh(now.From),
            prices.MeanOverArrays(now.From, array => prices.FeedInEurPerKwh(array, now.From)),
            (1 / discounting.RealFactor(2000, 2001)) - 1
        );
        return new TypicalYear(
            Summaries.Share(generationKwh - sums.Export, generationKwh),
            Summaries.Share(loadKwh - boughtKwh, generationKwh),
            Summaries.Share(loadKwh - boughtKwh, loadKwh),
            loadKwh > 0 ? Rounding.Share(cost.EurPerKwh) : null,
            loadKwh > 0 && equipment.Battery is { } battery
                ? Rounding.Eur(Math.Max(0, cost.BreakEvenBatteryEur / battery.Spec.UsableKwh))
                : null,
            Relief(year, equipment.AnnualYieldKwh, equipment.PeakKwp, limits)
        );
    }

    public static List<GridRelief> Relief(
        ResidualLoadSeries year,
        double annualYieldKwh,
        double peakKwp,
        BatteryLimits battery
    )
    {
        GridRelief Of(BatteryStrategy? strategy, BatteryLimits limits)
        {
            var (surplus, deficit) = year.Balance(annualYieldKwh, limits.CapacityKwh > 0 ? limits.StandbyKw : 0);
            var state = default(BatteryState);
            var peakKw =
                strategy == BatteryStrategy.LeastPeak
                    ? LeastPeak.PeakKw(surplus, deficit, limits)
                    : surplus.Select((kwh, slot) => kwh - state.Step(kwh, deficit[slot], limits).ChargeKwh).Max()
                        / QuarterHours.Hours;
            var lost = year.Simulate(
                annualYieldKwh,
                [
                    .. Caps.Select(cap => new DispatchCase(
                        limits,
                        cap * peakKwp,
                        strategy == BatteryStrategy.LeastPeak ? cap * peakKwp : 0
                    )),
                ]
            );
            return new GridRelief(
                strategy,
                Rounding.Share(Math.Max(0, peakKw) / peakKwp),
                [.. Caps.Zip(lost, (cap, sums) => new CapLoss(cap, Math.Round(sums.Curtailed, 1) + 0))]
            );
        }

        return battery.CapacityKwh > 0
            ? [Of(null, default), Of(BatteryStrategy.SelfConsumption, battery), Of(BatteryStrategy.LeastPeak, battery)]
            : [Of(null, default)];
    }
}
