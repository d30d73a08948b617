namespace PvTwin.Model.Twin.Outlooks;

/// <summary>
/// Energy and money from one day up to another, excluded. A month that lies partly within counts by its days.
/// </summary>
/// <param name="ElectricityBillEur">
/// What the house pays its supplier, with the base fee, as a positive amount. It is no part of the ledger.
/// </param>
public sealed record SpanOutlook(
    DateOnly From,
    DateOnly To,
    EnergyKwh EnergyKwh,
    double SavingsEur,
    double FeedInEur,
    double ElectricityBillEur
)
{
    internal double EarnedEur => Rounding.Eur(SavingsEur + FeedInEur);
}
