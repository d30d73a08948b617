using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Research;

/// <summary>Simulates a system's metered quarter-hours again, with any battery and feed-in cap.</summary>
/// <param name="residualLoads">The house as it would have been without its battery.</param>
internal sealed class Replayer(List<ResidualLoad> residualLoads, double peakKwp)
{
    /// <summary>Lifts the least peak just enough that rounding cannot make it impossible to keep.</summary>
    private const double PeakMarginKw = 1e-6;

    private readonly double[] surplusKwh = [.. residualLoads.Select(slot => slot.Surplus)];
    private readonly double[] deficitKwh = [.. residualLoads.Select(slot => slot.Deficit)];

    public static Replayer Of(MeteredSpan span)
    {
        var residualLoads = span.Days.SelectMany(span.SlotsOn).Select(slot => ResidualLoad.WithoutBattery(slot.Flows));
        return new Replayer([.. residualLoads], span.Days[^1].Equipment.PeakKwp);
    }

    /// <param name="shavesPeaks">Whether the battery charges for the least peak, and not at once.</param>
    /// <param name="feedInCap">A share of peak power. Null or 1 is no cap.</param>
    public Replay Run(BatteryLimits battery, bool shavesPeaks, double? feedInCap)
    {
        var slotAtPeakPowerKwh = peakKwp * QuarterHours.Hours;
        var capKwh = feedInCap < 1 ? feedInCap.Value * slotAtPeakPowerKwh : double.PositiveInfinity;
        var schedule = shavesPeaks && battery.CapacityKwh > 0 ? ChargingForLeastPeak(battery) : ChargingAtOnce(battery);

        var unusedKwh = 0.0;
        var boughtKwh = 0.0;
        var cutKwh = 0.0;
        var peakExportKwh = 0.0;
        foreach (var (slot, (chargeKwh, dischargeKwh)) in schedule.Index())
        {
            var spareKwh = surplusKwh[slot] - chargeKwh;
            unusedKwh += spareKwh;
            boughtKwh = boughtKwh + deficitKwh[slot] - dischargeKwh;
            cutKwh += Math.Max(0, spareKwh - capKwh);
            peakExportKwh = Math.Max(peakExportKwh, Math.Min(spareKwh, capKwh));
        }

        var generationKwh = residualLoads.Sum(slot => slot.Generation);
        var loadKwh = residualLoads.Sum(slot => slot.Consumption);
        return new Replay(
            SelfConsumptionShare: Math.Clamp(1 - (unusedKwh / generationKwh), 0, 1),
            SelfSufficiency: Math.Clamp(1 - (boughtKwh / loadKwh), 0, 1),
            PeakFeedInShare: peakExportKwh / slotAtPeakPowerKwh,
            CutShare: cutKwh / generationKwh
        );
    }

    private IEnumerable<(double ChargeKwh, double DischargeKwh)> ChargingForLeastPeak(BatteryLimits battery)
    {
        var peakKw = LeastPeak.PeakKw(surplusKwh, deficitKwh, battery) + PeakMarginKw;
        return LeastPeak.Schedule(surplusKwh, deficitKwh, battery, peakKw);
    }

    private IEnumerable<(double ChargeKwh, double DischargeKwh)> ChargingAtOnce(BatteryLimits battery)
    {
        var state = default(BatteryState);
        for (var slot = 0; slot < surplusKwh.Length; slot++)
        {
            yield return state.Step(surplusKwh[slot], deficitKwh[slot], battery);
        }
    }
}
