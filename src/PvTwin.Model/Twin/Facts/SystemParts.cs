using PvTwin.Model.Batteries;
using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <param name="RulesOn">The day whose EEG rates and rules apply to it.</param>
/// <param name="SizeKwp">The power that counts as one system with it for those rules.</param>
/// <param name="LastPaidDay">Before any extension for negative prices.</param>
internal sealed record PvArray(
    string Id,
    DateOnly From,
    ArraySpec Spec,
    DateOnly RulesOn,
    double SizeKwp,
    double SurplusEurPerKwh,
    double FullEurPerKwh,
    DateOnly LastPaidDay
)
{
    public double PeakKwp => Spec.PeakKwp;
}

internal sealed record InstalledBattery(
    DateOnly From,
    BatterySpec Spec,
    double GrossEur,
    IReadOnlyList<HealthPoint> Measured
)
{
    /// <summary>The limits of the new battery.</summary>
    public BatteryLimits Rated { get; } = Assumptions.LimitsOf(Spec);
}

internal sealed record Consumer(DateOnly From, ConsumerKind Kind, double KwhPerYear);

/// <summary>One invoice. A battery bought later has no PV part: it is a private asset for VAT and income tax.</summary>
internal sealed record Purchase(
    DateOnly On,
    double PeakKwp,
    double PvGrossEur,
    double BatteryGrossEur,
    bool RoofIntegrated
);

/// <param name="PriceEurPerKwh">Null until the owner names a price.</param>
internal sealed record Tariff(
    DateOnly From,
    double? PriceEurPerKwh,
    double BaseFeeEurPerMonth,
    IReadOnlyList<PriceWindow> Windows,
    double? MarkUpEurPerKwh
)
{
    public bool IsFlat => Windows.Count == 0 && MarkUpEurPerKwh is null;
}
