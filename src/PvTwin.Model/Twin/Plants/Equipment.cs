using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Plants;

/// <summary>The equipment on one day.</summary>
/// <param name="AnnualYieldKwh">What the arrays, at their age, would yield in the typical year.</param>
/// <param name="Battery">The installed battery, or null.</param>
/// <param name="ExportCapKw">The feed-in cap, which is infinite if there is none.</param>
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
