using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <param name="WarrantedFadePerYear">
/// The steady fade that would just keep the warranty's promise; null without a warranty.
/// </param>
public sealed record FleetBattery(
    string? Model,
    DateOnly InstalledOn,
    double RegisteredUsableKwh,
    double StateOfHealth,
    HealthBasis Basis,
    double FadePerYear,
    double? WarrantedFadePerYear,
    WarrantyStatus? WarrantyStatus,
    double? WarrantyShortfallEur
)
{
    /// <summary>A shorter warranty counts as this long, so that its fade per year stays finite.</summary>
    private const double MinWarrantyYears = 1;

    internal static FleetBattery Of(BatteryOutlook battery) =>
        new(
            battery.Model,
            battery.InstalledOn,
            battery.RegisteredUsableKwh,
            battery.StateOfHealth,
            battery.Basis,
            battery.FadePerYear,
            WarrantedFadeOf(battery),
            battery.Warranty?.Status,
            battery.Warranty?.ShortfallEur
        );

    private static double? WarrantedFadeOf(BatteryOutlook battery)
    {
        if (battery.Warranty is not { } warranty)
        {
            return null;
        }

        var allowedFade = 1 - warranty.PromisedHealth;
        var years = Math.Max(MinWarrantyYears, Dates.YearsBetween(battery.InstalledOn, warranty.EndsOn));
        return Rounding.Share(allowedFade / years);
    }
}
