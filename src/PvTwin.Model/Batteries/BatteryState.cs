using System.Runtime.CompilerServices;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Batteries;

/// <summary>
/// A battery that charges from surplus and discharges into deficit, as in Aniello et al. 2021. Its content counts
/// deliverable energy, so the whole round-trip loss falls on charging.
/// </summary>
internal struct BatteryState
{
    private float storedKwh;

    public readonly float StoredKwh => storedKwh;

    /// <summary>
    /// One quarter-hour: the battery first charges, then discharges. So where surplus and deficit took turns within the
    /// quarter-hour, it can carry the one over to the other.
    /// </summary>
    /// <param name="offered">The most that its content could rise, after the loss.</param>
    /// <param name="wanted">The most that it could deliver.</param>
    /// <param name="gained">How far its content rose by charging.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step<T, TLanes>(ref T stored, T capacity, T offered, T wanted, out T gained, out T delivered)
        where TLanes : ILanes<T>
    {
        var filled = TLanes.Min(TLanes.Add(stored, offered), capacity);
        gained = TLanes.Subtract(filled, stored);
        stored = TLanes.Max(TLanes.Subtract(filled, wanted), TLanes.All(0));
        delivered = TLanes.Subtract(filled, stored);
    }

    public (double ChargeKwh, double DischargeKwh) Step(double surplusKwh, double deficitKwh, in BatteryLimits limits)
    {
        if (limits.CapacityKwh <= 0)
        {
            return (0, 0);
        }

        var capacityKwh = (float)limits.CapacityKwh;
        var maxChargeKwh = Math.Clamp(surplusKwh, 0, limits.ChargeKw * QuarterHours.Hours);
        var offeredKwh = (float)(maxChargeKwh * limits.RoundTripEfficiency);
        var wantedKwh = (float)Math.Clamp(deficitKwh, 0, limits.DischargeKw * QuarterHours.Hours);

        // The capacity may have shrunk since the last step.
        storedKwh = Math.Min(storedKwh, capacityKwh);
        Step<float, OneLane>(
            ref storedKwh,
            capacityKwh,
            offeredKwh,
            wantedKwh,
            out var gainedKwh,
            out var deliveredKwh
        );
        return (gainedKwh / limits.RoundTripEfficiency, deliveredKwh);
    }

    /// <summary>Keeps step with metered flows, so that a gap in the readings starts from a likely content.</summary>
    public void Follow(float chargeKwh, float dischargeKwh, in BatteryLimits limits)
    {
        var changeKwh = (chargeKwh * (float)limits.RoundTripEfficiency) - dischargeKwh;
        var notBelowEmptyKwh = float.MaxNative(storedKwh + changeKwh, 0);
        storedKwh = float.MinNative(notBelowEmptyKwh, (float)limits.CapacityKwh);
    }
}
