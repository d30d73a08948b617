using PvTwin.Model.Metering;

namespace PvTwin.Model.Batteries;

/// <summary>
/// The grid-friendly strategy of Hirschburger and Weidlich 2020: the least feed-in peak at the least cost, with perfect
/// foresight, charging only from surplus and discharging only into deficit. The battery starts empty.
/// </summary>
/// <remarks>
/// A peak can be held if a battery that takes only the surplus above it never overflows. Holding it costs nothing: room
/// is kept free only for energy that then fills the battery, so it delivers as much as one that charges at once. The
/// paper solves a linear programme; tests hold this search against one.
/// </remarks>
internal static class LeastPeak
{
    private const double ToleranceKw = 1e-7;

    /// <summary>The lowest feed-in peak that the battery can hold.</summary>
    public static double PeakKw(double[] surplusKwh, double[] deficitKwh, BatteryLimits battery)
    {
        bool IsTooLow(double peakKw) => Ceilings(surplusKwh, deficitKwh, battery, peakKw) is null;

        var peakWithoutBatteryKw = Math.Max(0, surplusKwh.Max() / QuarterHours.Hours);
        return Roots.Bisect(IsTooLow, low: 0, peakWithoutBatteryKw, ToleranceKw);
    }

    /// <summary>
    /// The charge and discharge in each quarter-hour that hold a peak of at least <see cref="PeakKw"/>.
    /// </summary>
    public static IEnumerable<(double ChargeKwh, double DischargeKwh)> Schedule(
        double[] surplusKwh,
        double[] deficitKwh,
        BatteryLimits battery,
        double peakKw
    )
    {
        var ceilingsKwh = Ceilings(surplusKwh, deficitKwh, battery, peakKw)
            ?? throw new ArgumentOutOfRangeException(nameof(peakKw));

        var state = default(BatteryState);
        var schedule = new (double ChargeKwh, double DischargeKwh)[ceilingsKwh.Length];
        for (var slot = 0; slot < schedule.Length; slot++)
        {
            var limits = battery with { CapacityKwh = ceilingsKwh[slot] };
            schedule[slot] = state.Step(surplusKwh[slot], deficitKwh[slot], limits);
        }

        return schedule;
    }

    /// <summary>
    /// Works backwards from the end, to find how much room the battery must keep for the surplus to come.
    /// </summary>
    /// <returns>The most that it may hold after each interval's charging; null if the peak cannot be held.</returns>
    private static double[]? Ceilings(double[] surplusKwh, double[] deficitKwh, BatteryLimits battery, double peakKw)
    {
        var ceilingsKwh = new double[surplusKwh.Length];
        var maxStoredAtEndKwh = battery.CapacityKwh;
        for (var slot = ceilingsKwh.Length - 1; slot >= 0; slot--)
        {
            var dischargeKwh = Math.Clamp(deficitKwh[slot], 0, battery.DischargeKw * QuarterHours.Hours);
            ceilingsKwh[slot] = Math.Min(battery.CapacityKwh, maxStoredAtEndKwh + dischargeKwh);

            var abovePeakKwh = Math.Max(0, surplusKwh[slot] - (peakKw * QuarterHours.Hours));
            var maxStoredAtStartKwh = ceilingsKwh[slot] - (abovePeakKwh * battery.RoundTripEfficiency);
            var lacksRoom = maxStoredAtStartKwh < 0;
            var lacksPower = abovePeakKwh > battery.ChargeKw * QuarterHours.Hours;
            if (lacksRoom || lacksPower)
            {
                return null;
            }

            maxStoredAtEndKwh = maxStoredAtStartKwh;
        }

        return ceilingsKwh;
    }
}
