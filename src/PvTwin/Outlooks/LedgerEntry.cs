using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Outlooks;

/// <summary>A ledger line with its rule, inputs and statute. The amount is the quantity times the rate.</summary>
/// <param name="Label">The array, the cost's name or the tax year.</param>
public sealed record LedgerEntry(
    DateOnly On,
    LedgerAccount Account,
    LedgerItem Item,
    string Name,
    string? Label,
    double AmountEur,
    double Quantity,
    string QuantityIs,
    double Rate,
    string RateIs,
    string Basis
)
{
    internal static LedgerEntry Of(LedgerLine line)
    {
        var rule = LedgerItems.Of(line.Item);
        return new LedgerEntry(
            line.On,
            rule.Account,
            line.Item,
            rule.Name,
            line.Label,
            AmountEur: Rounding.Eur(line.AmountEur),
            Quantity: Rounding.Share(line.Quantity),
            QuantityIs: rule.Quantity,
            Rate: Rounding.Share(line.Rate),
            RateIs: rule.Rate,
            rule.Basis
        );
    }
}
