namespace PvTwin.Model.Twin.Outlooks;

/// <param name="NpvEur">At commissioning.</param>
/// <param name="RealIrr">Null where no rate makes the NPV zero.</param>
/// <param name="PaybackOn">From this day the undiscounted sum stays at or above zero; null if it never does.</param>
/// <param name="HorizonOn">The first day that is not counted.</param>
public sealed record Lifetime(
    double NpvEur,
    double? RealIrr,
    DateOnly? PaybackOn,
    double? PaybackYears,
    DateOnly? DiscountedPaybackOn,
    double? DiscountedPaybackYears,
    DateOnly HorizonOn
);
