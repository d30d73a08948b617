namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>What one drawn life comes to.</summary>
/// <param name="NextYearEur">Savings and pay in the twelve months from <c>asOf</c>.</param>
/// <param name="CumulativeEur">
/// The ledger's sum up to the end of each calendar year, from that of commissioning.
/// </param>
internal sealed record LifeOutcome(
    double NpvEur,
    DateOnly? PaybackOn,
    PurchaseDates Battery,
    double NextYearEur,
    double[] CumulativeEur
);
