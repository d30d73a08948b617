using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>Purchases, grants, loans and dismantling. What came before commissioning is booked on that day.</summary>
internal static class CapitalLedger
{
    public static IEnumerable<LedgerLine> Lines(PvSystem system, DateOnly lastDay)
    {
        foreach (var purchase in system.Hardware.Purchases)
        {
            yield return new(purchase.On, LedgerItem.PvPurchase, purchase.PvGrossEur, -1);
            yield return new(purchase.On, LedgerItem.BatteryPurchase, purchase.BatteryGrossEur, -1);
        }

        foreach (var fact in system.Events)
        {
            var on = Dates.Later(fact.EffectiveOn, system.CommissionedOn);
            if (fact is GrantReceived grant)
            {
                yield return new(on, LedgerItem.Grant, (double)grant.AmountEur, 1, grant.Name);
            }
            else if (fact is LoanTaken loan && on <= lastDay)
            {
                yield return new(on, LedgerItem.Loan, (double)loan.AmountEur, 1);
                var debtEur = (double)loan.AmountEur;
                var annuityEur = debtEur * Annuity.Factor(loan.InterestRate, loan.Years);
                for (var year = 1; year <= loan.Years && debtEur > 0; year++)
                {
                    // A debt that outlives the ledger is settled on its last day.
                    var dueOn = Dates.Later(on, loan.EffectiveOn.AddYears(year).AddDays(-1));
                    var yearShare = dueOn <= lastDay ? 1 : Math.Max(0, 1 - Dates.YearsBetween(lastDay, dueOn));
                    var repaidEur =
                        dueOn < lastDay && year < loan.Years ? annuityEur - (debtEur * loan.InterestRate) : debtEur;
                    yield return new(
                        Dates.Earlier(dueOn, lastDay),
                        LedgerItem.LoanInterest,
                        debtEur,
                        -loan.InterestRate * yearShare
                    );
                    yield return new(Dates.Earlier(dueOn, lastDay), LedgerItem.LoanRepayment, repaidEur, -1);
                    debtEur -= repaidEur;
                }
            }
        }

        yield return new(
            lastDay,
            LedgerItem.Dismantling,
            (double?)system.End?.GrossEur ?? system.Assumptions.DismantlingEur,
            -1
        );
    }
}
