namespace PvTwin.Model.Finance;

public enum LedgerAccount
{
    Investment,
    Savings,
    FeedIn,
    OperatingCost,
    Vat,
    IncomeTax,

    /// <summary>Loans and grants.</summary>
    Financing,
}

/// <summary>The rule that a ledger line comes from. <see cref="LedgerItems"/> describes each.</summary>
public enum LedgerItem
{
    PvPurchase,
    BatteryPurchase,
    Dismantling,
    Savings,
    PriceBrake,
    FeedIn,
    FollowOnFeedIn,
    NegativePrices,
    MarketIntegration,
    SelfConsumptionBonus,
    OperatingCost,
    BatteryUpkeep,
    RecurringCost,
    Cost,
    Levy,
    InputTaxOnPurchase,
    InputTaxOnCosts,
    Clawback,
    OwnUseVat,
    BuyBackVat,
    TaxOnRevenue,
    TaxOnDeductions,
    InvestmentDeduction,
    Grant,
    Loan,
    LoanRepayment,
    LoanInterest,
}

/// <summary>A dated amount in the money of its day: a quantity times a rate. Money out is negative.</summary>
/// <param name="Label">What tells it from others of its kind: an array, a cost's name or a tax year.</param>
public readonly record struct LedgerLine(
    DateOnly On,
    LedgerItem Item,
    double Quantity,
    double Rate,
    string? Label = null
)
{
    public double AmountEur => Quantity * Rate;

    public LedgerAccount Account => LedgerItems.Of(Item).Account;
}
