namespace PvTwin.Model.Twin.Analyses;

/// <param name="NpvEur">
/// At the earliest start that is compared, so that a later start bears the cost of waiting.
/// </param>
/// <param name="SelfSufficiency">In the first year, as are the share and the generation.</param>
public sealed record SizedSystem(
    double PeakKwp,
    int? Modules,
    double BatteryUsableKwh,
    DateOnly StartOn,
    double InvestmentEur,
    double NpvEur,
    double? RealIrr,
    double? PaybackYears,
    double? DiscountedPaybackYears,
    double? LcoeEurPerKwh,
    double GenerationKwh,
    double? SelfSufficiency,
    double? SelfConsumptionShare
);
