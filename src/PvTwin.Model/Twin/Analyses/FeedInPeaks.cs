using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>
/// What a battery does for the grid, after Hirschburger and Weidlich 2020: a year's highest feed-in, and the energy
/// that a feed-in cap would cut.
/// </summary>
internal sealed class FeedInPeaks(ResidualLoadSeries year, double annualYieldKwh, double peakKwp)
{
    private const int KwhDigits = 1;

    /// <summary>The feed-in caps that are compared, as shares of peak power.</summary>
    private static readonly double[] Caps = [0.7, 0.6, 0.5];

    /// <summary>The house without a battery, and then, if it has one, each way of running it.</summary>
    public List<GridRelief> ByStrategy(BatteryLimits battery)
    {
        List<GridRelief> reliefs = [Relief(strategy: null, battery: default)];
        if (battery.CapacityKwh > 0)
        {
            reliefs.Add(Relief(BatteryStrategy.SelfConsumption, battery));
            reliefs.Add(Relief(BatteryStrategy.LeastPeak, battery));
        }

        return reliefs;
    }

    private static double PeakKwWhenChargingAtOnce(double[] surplusKwh, double[] deficitKwh, BatteryLimits battery)
    {
        var state = default(BatteryState);
        var peakKwh = 0.0;
        for (var slot = 0; slot < surplusKwh.Length; slot++)
        {
            var chargeKwh = state.Step(surplusKwh[slot], deficitKwh[slot], battery).ChargeKwh;
            peakKwh = Math.Max(peakKwh, surplusKwh[slot] - chargeKwh);
        }

        return peakKwh / QuarterHours.Hours;
    }

    private static double RoundedKwh(double kwh) => Rounding.ToDigits(kwh, KwhDigits);

    private GridRelief Relief(BatteryStrategy? strategy, BatteryLimits battery)
    {
        var shavesPeaks = strategy == BatteryStrategy.LeastPeak;
        var standbyKw = battery.CapacityKwh > 0 ? battery.StandbyKw : 0;
        var (surplusKwh, deficitKwh) = year.Balance(annualYieldKwh, standbyKw);
        var peakKw = shavesPeaks
            ? LeastPeak.PeakKw(surplusKwh, deficitKwh, battery)
            : PeakKwWhenChargingAtOnce(surplusKwh, deficitKwh, battery);

        var peakShare = Rounding.Share(Math.Max(0, peakKw) / peakKwp);
        return new GridRelief(strategy, peakShare, CapLosses(battery, shavesPeaks));
    }

    /// <param name="shavesPeaks">Whether the battery takes only what lies above the cap.</param>
    private List<CapLoss> CapLosses(BatteryLimits battery, bool shavesPeaks)
    {
        var cases = Caps.Select(cap => cap * peakKwp)
            .Select(capKw => new DispatchCase(battery, ExportCapKw: capKw, ChargeAboveKw: shavesPeaks ? capKw : 0));
        var totalsByCap = year.Simulate(annualYieldKwh, [.. cases]);
        return [.. Caps.Zip(totalsByCap, (cap, totals) => new CapLoss(cap, RoundedKwh(totals.Curtailed)))];
    }
}
