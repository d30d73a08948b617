namespace PvTwin.Model.Twin.Tariffs;

/// <summary>What one more kWh of each kind is worth in some month.</summary>
/// <param name="PremiumGrowth">The factor on <see cref="IntervalPrices.Premiums"/>.</param>
/// <param name="UnpaidEurPerKwh">The pay that a kWh loses when it is exported at a negative price.</param>
internal readonly record struct MarginalPrices(
    double ImportEurPerKwh,
    double PremiumGrowth,
    double ExportEurPerKwh,
    double UnpaidEurPerKwh
);
