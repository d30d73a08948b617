using PvTwin.Model.Batteries;
using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <summary>An array of modules, with the feed-in terms that were fixed when it was commissioned.</summary>
/// <param name="From">The day of its commissioning.</param>
/// <param name="RulesOn">The day whose EEG rates and rules apply to it.</param>
/// <param name="SizeKwp">
/// Its peak power together with that of the arrays which the EEG counts as one system with it.
/// </param>
/// <param name="SurplusEurPerKwh">The net feed-in tariff if only the surplus is fed in.</param>
/// <param name="FullEurPerKwh">The net feed-in tariff if everything is fed in.</param>
/// <param name="LastPaidDay">The last day of the tariff, before any extension for negative prices.</param>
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

/// <summary>A battery that serves from its day until the next one is installed.</summary>
/// <param name="Measured">The capacity tests that the owner recorded, oldest first.</param>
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

/// <summary>A heat pump or an electric car, on top of the household's load.</summary>
internal sealed record Consumer(DateOnly From, ConsumerKind Kind, double KwhPerYear);

/// <summary>One invoice. A battery bought later has no PV part: it is a private asset for VAT and income tax.</summary>
internal sealed record Purchase(
    DateOnly On,
    double PeakKwp,
    double PvGrossEur,
    double BatteryGrossEur,
    bool RoofIntegrated
);

/// <summary>The electricity tariff from a day on, with gross prices.</summary>
/// <param name="PriceEurPerKwh">Null until the owner names a price.</param>
/// <param name="Windows">The hours with another price.</param>
/// <param name="MarkUpEurPerKwh">What a dynamic tariff adds to the day-ahead price; null for any other.</param>
internal sealed record Tariff(
    DateOnly From,
    double? PriceEurPerKwh,
    double BaseFeeEurPerMonth,
    IReadOnlyList<PriceWindow> Windows,
    double? MarkUpEurPerKwh
)
{
    public bool IsFlat => Windows.Count == 0 && MarkUpEurPerKwh is null;

    /// <param name="earlierBaseFeeEurPerMonth">Stays in force unless a base fee is given.</param>
    public static Tariff Of(DateOnly from, TariffSpec given, double earlierBaseFeeEurPerMonth) =>
        new(
            from,
            (double?)given.PriceEurPerKwh,
            (double?)given.BaseFeeEurPerMonth ?? earlierBaseFeeEurPerMonth,
            given.TimeOfUse ?? [],
            (double?)given.MarkUpEurPerKwh
        );
}
