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
