using PvTwin.Model.Metering;

namespace PvTwin.Model.Batteries;

/// <summary>
/// The grid-friendly strategy of Hirschburger and Weidlich 2020: the least feed-in peak at the least cost, with perfect
/// foresight, charging only from surplus and discharging only into deficit. The battery starts empty.
/// </summary>
/// <remarks>
/// A peak can be held if a battery that takes only the surplus above it never overflows. Holding it costs nothing: room is kept
/// free only for energy that then fills the battery, so it delivers as much as one that charges at once. The paper solves a
/// linear programme; tests hold this search against one.
/// </remarks>
internal static class LeastPeak
{
    private const double ToleranceKw = 1e-7;

    public static double PeakKw(double[] surplusKwh, double[] deficitKwh, BatteryLimits battery) =>
        Roots.Bisect(
            peakKw => Ceilings(surplusKwh, deficitKwh, battery, peakKw) is null,
            0,
            Math.Max(0, surplusKwh.Max() / QuarterHours.Hours),
            ToleranceKw
        );

    /// <summary>The charge and discharge in each quarter-hour that hold a peak of at least <see cref="PeakKw"/>.</summary>
    public static IEnumerable<(double ChargeKwh, double DischargeKwh)> Schedule(
        double[] surplusKwh,
        double[] deficitKwh,
        BatteryLimits battery,
        double peakKw
    )
    {
        var ceilings = Ceilings(surplusKwh, deficitKwh, battery, peakKw)
            ?? throw new ArgumentOutOfRangeException(nameof(peakKw));
        var state = default(BatteryState);
        return ceilings
            .Select(
                (ceiling, slot) =>
                    state.Step(surplusKwh[slot], deficitKwh[slot], battery with { CapacityKwh = ceiling })
            )
            .ToList();
    }

    /// <returns>The most that the battery may hold after each interval's charging; null if the peak cannot be held.</returns>
    private static double[]? Ceilings(double[] surplusKwh, double[] deficitKwh, BatteryLimits battery, double peakKw)
    {
        var (ceilings, mostAfter) = (new double[surplusKwh.Length], battery.CapacityKwh);
        for (var slot = ceilings.Length - 1; slot >= 0; slot--)
        {
            var excessKwh = Math.Max(0, surplusKwh[slot] - (peakKw * QuarterHours.Hours));
            ceilings[slot] = Math.Min(
                battery.CapacityKwh,
                mostAfter + Math.Clamp(deficitKwh[slot], 0, battery.DischargeKw * QuarterHours.Hours)
            );
            mostAfter = ceilings[slot] - (excessKwh * battery.RoundTripEfficiency);
            if (mostAfter < 0 || excessKwh > battery.ChargeKw * QuarterHours.Hours)
            {
                return null;
            }
        }

        return ceilings;
    }
}
