using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Plants;

/// <summary>The equipment on one day.</summary>
/// <param name="AnnualYieldKwh">What the arrays, at their age, would yield in the typical year.</param>
/// <param name="Battery">Null without one.</param>
/// <param name="ExportCapKw">Infinite without a cap.</param>
internal readonly record struct Equipment(
    double PeakKwp,
    double AnnualYieldKwh,
    EnergyProfile Profile,
    InstalledBattery? Battery,
    double ExportCapKw
)
{
    /// <summary>
    /// Whether the meters would have shown the same with this as with the real equipment, whatever is assumed of its
    /// ageing. What a cap cut off is not metered, so a looser cap counts as the same.
    /// </summary>
    public bool IsSameAs(in Equipment real) =>
        PeakKwp == real.PeakKwp
        && Battery?.Rated == real.Battery?.Rated
        && ExportCapKw >= real.ExportCapKw
        && Profile.ExtraKwhPerYear == real.Profile.ExtraKwhPerYear
        && Profile.IsFullFeedIn == real.Profile.IsFullFeedIn;
}

/// <summary>A local day with its quarter-hours and its equipment.</summary>
/// <param name="Battery">Its limits at a typical number of cycles for its age.</param>
internal sealed record PlantDay(DateOnly Date, SlotRange Slots, Equipment Equipment, BatteryLimits Battery)
{
    public EnergyProfile Profile => Equipment.Profile;

    /// <summary>Whether a battery serves the house. Under full feed-in none does.</summary>
    public bool HasWorkingBattery => Battery.CapacityKwh > 0 && !Profile.IsFullFeedIn;
}
