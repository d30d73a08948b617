namespace PvTwin.Model.Finance;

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
