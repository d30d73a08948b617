using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Calibration;

/// <summary>What a battery takes and does not give back, in the terms of <see cref="BatteryLimits"/>.</summary>
internal readonly record struct BatteryLosses(double RoundTripEfficiency, double StandbyKw)
{
    private const double MinPlausibleEfficiency = 0.5;

    /// <summary>A fitted efficiency a little over 1 is put down to the meters' noise.</summary>
    private const double MaxPlausibleEfficiency = 1.03;

    public static BatteryLosses Of(in BatteryLimits limits) => new(limits.RoundTripEfficiency, limits.StandbyKw);

    /// <returns>Null for a figure so far off that the meters must be wrong.</returns>
    public static double? PlausibleEfficiency(double fitted) =>
        fitted is >= MinPlausibleEfficiency and <= MaxPlausibleEfficiency ? Math.Min(1, fitted) : null;
}
