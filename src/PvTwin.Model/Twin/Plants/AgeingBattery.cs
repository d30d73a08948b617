using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Plants;

/// <summary>One battery of a plant, with the curve along which it fades.</summary>
/// <param name="Fit">What the readings say of it; null for a battery that the meters did not see.</param>
/// <param name="Limits">Its capacity, power and losses at full health.</param>
internal sealed record AgeingBattery(FadeCurve Fade, BatteryFit? Fit, BatteryLimits Limits)
{
    public static AgeingBattery Of(InstalledBattery battery, Assumptions assumed, PlantCalibration calibration)
    {
        // A fit holds for the battery that the meters saw, not for another that a what-if puts in its place.
        var fit = calibration.Batteries.LastOrDefault(known =>
            known.Battery.From == battery.From && known.Battery.Spec.UsableKwh == battery.Spec.UsableKwh
        );
        var estimates = fit?.Estimates ?? [];

        var healthPoints = battery.Measured.Concat(estimates.Select(estimate => estimate.Point));
        var survivedYears = Dates.YearsBetween(battery.From, calibration.LastDischargeOn ?? battery.From);
        var discharges = estimates.SelectMany(estimate => estimate.Discharges);
        var fade = new FadeCurve(assumed.AgeingOf(battery.Spec), healthPoints, survivedYears, [.. discharges]);

        var rated = battery.Rated;
        var limits = fit?.LimitsFor(rated)
            ?? rated with
            {
                CapacityKwh = rated.CapacityKwh * (calibration.EffectiveShare ?? 1),
            };
        return new AgeingBattery(fade, fit, limits);
    }
}
