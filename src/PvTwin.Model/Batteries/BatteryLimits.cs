namespace PvTwin.Model.Batteries;

/// <summary>What a battery can do at some age. The default is no battery.</summary>
/// <param name="CapacityKwh">
/// The energy that it delivers to the house from the top of its charge window to the bottom.
/// </param>
/// <param name="StandbyKw">Its steady own draw, which counts as charging that is never given back.</param>
internal readonly record struct BatteryLimits(
    double CapacityKwh,
    double ChargeKw,
    double DischargeKw,
    double RoundTripEfficiency,
    double StandbyKw = 0
);
