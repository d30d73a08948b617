using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>The parts of a year's profit, all positive, whether or not it is taxed.</summary>
/// <param name="PayEur">Feed-in pay, the bonus and grants.</param>
/// <param name="CostsEur">Net of refunded VAT.</param>
internal readonly record struct TaxYear(
    int Year,
    bool IsTaxed,
    double PayEur,
    double OwnUseEur,
    double CostsEur,
    double InterestEur,
    double DepreciationEur
);

/// <summary>
/// Income tax on pay + the value of self-consumption − costs − interest − depreciation (§ 15 EStG). A loss offsets the owner's other
/// income. As in Aniello et al. 2021, self-consumption is valued at its share of the production cost, and the tax is paid in the
/// following year.
/// </summary>
internal sealed class IncomeTaxLedger
{
    private readonly PvSystem system;
    private readonly DateOnly lastDay;

    private IncomeTaxLedger(PvSystem system, DateOnly lastDay)
    {
        this.system = system;
        this.lastDay = lastDay;
    }

    public TaxYear[] Years { get; private set; } = [];

    /// <summary>The investment deduction, taken in the year before the first.</summary>
    public double DeductedAheadEur { get; private set; }

    /// <param name="lines">All the others.</param>
    public static IncomeTaxLedger Of(PvSystem system, PricedPeriod[] periods, List<LedgerLine> lines, VatLedger vat)
    {
        var ledger = new IncomeTaxLedger(system, periods[^1].BookedOn);
        ledger.Assess(periods, lines, vat);
        return ledger;
    }

    private void Assess(PricedPeriod[] periods, List<LedgerLine> lines, VatLedger vat)
    {
        var firstYear = periods[0].Year;
        var sums = new (
            double Pay,
            double Costs,
            double Interest,
            double Savings,
            double SelfKwh,
            double SoldKwh,
            double Linear,
            double Chosen
        )[periods[^1].Year - firstYear + 1];
        foreach (var line in lines)
        {
            ref var sum = ref sums[system.YearOf(line.On) - firstYear];
            sum.Pay += line.Account == LedgerAccount.FeedIn || line.Item == LedgerItem.Grant ? line.AmountEur : 0;
            sum.Costs -=
                line.Account == LedgerAccount.OperatingCost
                || line.Item is LedgerItem.InputTaxOnCosts or LedgerItem.Dismantling
                    ? line.AmountEur
                    : 0;
            sum.Interest -= line.Item == LedgerItem.LoanInterest ? line.AmountEur : 0;
        }

        foreach (var period in periods)
        {
            ref var sum = ref sums[period.Year - firstYear];
            (sum.Savings, sum.SelfKwh, sum.SoldKwh) = (
                sum.Savings + period.SavingsEur,
                sum.SelfKwh + period.Energy.Flows.SelfConsumed,
                sum.SoldKwh + period.Energy.Flows.GridExport
            );
        }

        foreach (var (index, purchase) in system.Hardware.Purchases.Index())
        {
            // The base is net where the input tax was refunded, § 9b EStG. The investment deduction lowers it, § 7g(2).
            var hasBattery =
                system.Conventions.DepreciatesEveryBattery || (index == 0 && system.Spec.Battery?.DcCoupled == true);
            var baseEur =
                (purchase.PvGrossEur + (hasBattery ? purchase.BatteryGrossEur : 0))
                / (vat.CarriedInputTax(purchase) ? 1 + system.EquipmentVatRate(purchase.On) : 1);
            var aheadEur =
                index == 0 ? DeductedAheadEur = baseEur * (system.Tax.Spec.InvestmentDeductionShare ?? 0) : 0;
            var (linear, chosen) = (
                Shares(Depreciation.Linear, purchase.On),
                Shares(system.Tax.Spec.Depreciation ?? Depreciation.Linear, purchase.On)
            );
            for (
                int year = 0, at = system.YearOf(purchase.On) - firstYear;
                year < linear.Length && at < sums.Length;
                year++, at++
            )
            {
                (sums[at].Linear, sums[at].Chosen) = (
                    sums[at].Linear + (baseEur * linear[year]),
                    sums[at].Chosen + ((baseEur - aheadEur) * chosen[year])
                );

                // What is dismantled is written off in full, § 7(1) EStG.
                sums[at].Chosen +=
                    at == sums.Length - 1 && system.End is not null
                        ? (baseEur - aheadEur) * chosen.Skip(year + 1).Sum()
                        : 0;
            }
        }

        Years = new TaxYear[sums.Length];
        for (var index = 0; index < sums.Length; index++)
        {
            var (year, sum) = (firstYear + index, sums[index]);
            var selfShare =
                sum.SelfKwh + sum.SoldKwh > 0 ? Math.Clamp(sum.SelfKwh / (sum.SelfKwh + sum.SoldKwh), 0, 1) : 0;
            var ownUseEur = system.Conventions.TaxesOwnUseAtRetailPrice
                ? sum.Savings
                : selfShare * (sum.Linear + sum.Costs);
            Years[index] = new TaxYear(year, IsTaxed(year), sum.Pay, ownUseEur, sum.Costs, sum.Interest, sum.Chosen);
        }
    }

    public IEnumerable<LedgerLine> Lines()
    {
        var (rate, firstYear) = (system.Assumptions.IncomeTaxRate, Years[0].Year);
        if (DeductedAheadEur > 0 && !(system.Tax.OptedOutFromYear <= firstYear) && DueOn(firstYear - 1) is { } aheadOn)
        {
            yield return new(
                Dates.Later(aheadOn, system.CommissionedOn),
                LedgerItem.InvestmentDeduction,
                DeductedAheadEur,
                rate,
                $"{firstYear - 1}"
            );
        }

        foreach (var year in Years)
        {
            if (year.IsTaxed && rate > 0 && DueOn(year.Year) is { } on)
            {
                var label = system.Conventions.LabelsTaxYears ? $"{year.Year}" : null;
                yield return new(on, LedgerItem.TaxOnRevenue, year.PayEur + year.OwnUseEur, -rate, label);
                yield return new(
                    on,
                    LedgerItem.TaxOnDeductions,
                    year.CostsEur + year.InterestEur + year.DepreciationEur,
                    rate,
                    label
                );
            }
        }
    }

    private bool IsTaxed(int year) =>
        !system.Tax.IsOptedOut(year)
        && !(system.Conventions.ExemptsSmallSystems && system.Tax.IsExempt(year, Dates.YearEnd(year)));

    /// <returns>Null where a study leaves out the tax that falls after its horizon.</returns>
    private DateOnly? DueOn(int year) =>
        system.Conventions.IncomeTaxDue switch
        {
            IncomeTaxDue.InJulyOfNextYear => Dates.Earlier(new DateOnly(year + 1, 7, 1), lastDay),
            IncomeTaxDue.AtEndOfSameYear => Dates.Earlier(system.LastDayOf(year), lastDay),
            _ => system.LastDayOf(year + 1) <= lastDay ? system.LastDayOf(year + 1) : null,
        };

    /// <summary>A later array from a time without declining depreciation is written off linearly.</summary>
    private double[] Shares(Depreciation method, DateOnly on) =>
        IncomeTaxLaw.DepreciationShares(
            method,
            system.Conventions.FirstDepreciationMonth(on),
            method == Depreciation.Declining
                ? system.Market.Rate(Rates.DecliningDepreciation, on)
                : system.Conventions.SpecialDepreciationShare(system.Market, on)
        );
}
