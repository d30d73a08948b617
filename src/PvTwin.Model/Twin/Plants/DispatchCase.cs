using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Plants;

/// <summary>A battery and a feed-in cap to try on a <see cref="ResidualLoadSeries"/>.</summary>
/// <param name="ChargeAboveKw">The battery takes only the surplus above this.</param>
internal readonly record struct DispatchCase(
    BatteryLimits Battery,
    double ExportCapKw = ExportCaps.NoCap,
    double ChargeAboveKw = 0
);
