using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Calibration;

/// <summary>A time in which a battery mostly charged or mostly discharged. Consecutive ones can be added.</summary>
/// <param name="EndSlot">Its last quarter-hour.</param>
/// <param name="SocChange">The change in the state of charge; negative for a discharge.</param>
internal readonly record struct HalfCycle(
    Slot EndSlot,
    float SocChange,
    float ChargeKwh,
    float DischargeKwh,
    float Hours
)
{
    public static HalfCycle operator +(in HalfCycle first, in HalfCycle then) =>
        new(
            then.EndSlot,
            first.SocChange + then.SocChange,
            first.ChargeKwh + then.ChargeKwh,
            first.DischargeKwh + then.DischargeKwh,
            first.Hours + then.Hours
        );

    /// <summary>The deliverable energy that the battery gained; negative for a discharge.</summary>
    public double GainKwh(in BatteryLosses losses) =>
        (losses.RoundTripEfficiency * (ChargeKwh - (losses.StandbyKw * Hours))) - DischargeKwh;

    /// <summary>
    /// What reached the house, less what was put back in between. Standby that drains the cells unmetered is not in it.
    /// </summary>
    public double DeliveredKwh(in BatteryLosses losses) => Math.Min(DischargeKwh, -GainKwh(losses));
}
