namespace PvTwin.Model.Twin.Tariffs;

/// <summary>What one more kWh of each kind is worth in some month.</summary>
/// <param name="PremiumGrowth">The factor on <see cref="IntervalPrices.Premiums"/>.</param>
/// <param name="UnpaidEurPerKwh">What export at negative prices earns less.</param>
internal readonly record struct MarginalPrices(
    double ImportEurPerKwh,
    double PremiumGrowth,
    double ExportEurPerKwh,
    double UnpaidEurPerKwh
);
