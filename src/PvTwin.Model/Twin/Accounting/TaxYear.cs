namespace PvTwin.Model.Twin.Accounting;

/// <summary>The parts of a year's profit, all positive, whether or not it is taxed.</summary>
/// <param name="PayEur">Feed-in pay, the bonus and grants.</param>
/// <param name="OwnUseEur">The value of self-consumption.</param>
/// <param name="CostsEur">Running costs and dismantling, net of refunded VAT.</param>
internal readonly record struct TaxYear(
    int Year,
    bool IsTaxed,
    double PayEur,
    double OwnUseEur,
    double CostsEur,
    double InterestEur,
    double DepreciationEur
)
{
    public double RevenueEur => PayEur + OwnUseEur;

    public double DeductionsEur => CostsEur + InterestEur + DepreciationEur;
}
