using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>The figures of one tax year. Unlike in the outlook, amounts are positive as a tax form asks for them.</summary>
public sealed record TaxStatement
{
    public required int Year { get; init; }

    /// <summary>How much of the year rests on readings. The rest is estimated, or is still to come.</summary>
    public required double MeteredShare { get; init; }

    public required EnergyKwh EnergyKwh { get; init; }

    public required VatRegime VatRegime { get; init; }

    /// <summary>Net, with any bonus on self-consumption.</summary>
    public required double FeedInEur { get; init; }

    /// <summary>In Rb the grid operator pays this on top, and the owner passes it on.</summary>
    public required double VatOnFeedInEur { get; init; }

    /// <summary>The net value on which VAT on self-consumption is due.</summary>
    public required double SelfConsumptionVatBaseEur { get; init; }

    public required double VatOnSelfConsumptionEur { get; init; }

    public required double InputTaxEur { get; init; }

    public required double ClawbackEur { get; init; }

    /// <summary>To the tax office; negative for a refund.</summary>
    public double VatDueEur => Rounding.Eur(VatOnFeedInEur + VatOnSelfConsumptionEur + ClawbackEur - InputTaxEur);

    /// <summary>False if the year is exempt or opted out. The profit's parts are then for information.</summary>
    public required bool IsIncomeTaxed { get; init; }

    public required double GrantsEur { get; init; }

    /// <summary>At production cost, for income tax.</summary>
    public required double SelfConsumptionValueEur { get; init; }

    public required double CostsEur { get; init; }

    public required double InterestEur { get; init; }

    /// <summary>Zero in a year that is not taxed, as nothing can be written off in it.</summary>
    public required double DepreciationEur { get; init; }

    /// <summary>
    /// In the first year, the investment deduction of the year before. It is added back and taken off the cost alike, which leaves
    /// the profit as it is (§ 7g(2) EStG).
    /// </summary>
    public required double InvestmentDeductionEur { get; init; }

    /// <summary>Null in a year that is not taxed.</summary>
    public double? ProfitEur =>
        IsIncomeTaxed
            ? Rounding.Eur(FeedInEur + GrantsEur + SelfConsumptionValueEur - CostsEur - InterestEur - DepreciationEur)
            : null;

    /// <summary>One for each year from commissioning to that of <c>asOf</c>, under the regimes that were recorded, not those advised.</summary>
    public static IReadOnlyList<TaxStatement> Of(Projection projection)
    {
        var (scenario, system) = (projection.Scenario, projection.System);
        var value = scenario.Revalued(system, system.Tax.Vat);
        var (lines, summaries) = (value.Ledger.ToLookup(line => line.On.Year), Summaries.Years(value));
        return
        [
            .. value
                .IncomeTax.Years.Zip(summaries)
                .Where(pair => pair.First.Year <= scenario.AsOf.Year)
                .Select(pair =>
                {
                    var (tax, summary) = pair;
                    double Sum(Func<LedgerLine, double> of, params LedgerItem[] items) =>
                        Rounding.Eur(lines[tax.Year].Where(line => items.Contains(line.Item)).Sum(of));
                    var isStandard = system.Tax.Vat.IsStandard(tax.Year);
                    return new TaxStatement
                    {
                        Year = tax.Year,
                        MeteredShare = summary.MeteredShare,
                        EnergyKwh = summary.EnergyKwh,
                        VatRegime = isStandard ? VatRegime.Standard : VatRegime.SmallBusiness,
                        FeedInEur = summary.FeedInEur,
                        VatOnFeedInEur = Rounding.Eur(
                            lines[tax.Year]
                                .Sum(line =>
                                    isStandard
                                    && line.Account == LedgerAccount.FeedIn
                                    && (
                                        line.Item != LedgerItem.SelfConsumptionBonus
                                        || tax.Year <= VatLaw.LastBuyBackYear
                                    )
                                        ? line.AmountEur * system.VatRate(line.On)
                                        : 0
                                )
                        ),
                        SelfConsumptionVatBaseEur = Sum(
                            line => line.Quantity,
                            LedgerItem.OwnUseVat,
                            LedgerItem.BuyBackVat
                        ),
                        VatOnSelfConsumptionEur = Sum(
                            line => -line.AmountEur,
                            LedgerItem.OwnUseVat,
                            LedgerItem.BuyBackVat
                        ),
                        InputTaxEur = Sum(
                            line => line.AmountEur,
                            LedgerItem.InputTaxOnPurchase,
                            LedgerItem.InputTaxOnCosts
                        ),
                        ClawbackEur = Sum(line => -line.AmountEur, LedgerItem.Clawback),
                        IsIncomeTaxed = tax.IsTaxed,
                        GrantsEur = Sum(line => line.AmountEur, LedgerItem.Grant),
                        SelfConsumptionValueEur = Rounding.Eur(tax.OwnUseEur),
                        CostsEur = Rounding.Eur(tax.CostsEur),
                        InterestEur = Rounding.Eur(tax.InterestEur),
                        DepreciationEur = tax.IsTaxed ? Rounding.Eur(tax.DepreciationEur) : 0,
                        InvestmentDeductionEur =
                            tax.Year == system.CommissionedOn.Year ? Rounding.Eur(value.IncomeTax.DeductedAheadEur) : 0,
                    };
                }),
        ];
    }
}
