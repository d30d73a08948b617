using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

public class PayoffTests
{
    [Fact]
    public void A_loan_lowers_what_was_put_in_and_is_no_earning()
    {
        // 12,000 € paid with 4,000 € still borrowed; 2,500 € saved and sold, less 500 € of upkeep and tax.
        var history = new HistoryOutlook
        {
            InvestmentEur = -12_000,
            FinancingEur = 4000,
            NetCashFlowEur = -6000,
        };

        var payoff = Payoff.Of(history);

        payoff.EarnedEur.ShouldBe(2000);
        payoff.PutInEur.ShouldBe(8000);
        payoff.Share.ShouldBe(0.25);
    }

    [Fact]
    public void A_system_that_is_wholly_on_credit_has_no_share_paid_back()
    {
        var history = new HistoryOutlook
        {
            InvestmentEur = -12_000,
            FinancingEur = 12_000,
            NetCashFlowEur = 300,
        };

        Payoff.Of(history).Share.ShouldBeNull();
    }

    [Fact]
    public void A_loss_pays_nothing_back()
    {
        var history = new HistoryOutlook { InvestmentEur = -12_000, NetCashFlowEur = -12_100 };

        Payoff.Of(history).EarnedEur.ShouldBe(-100);
        Payoff.Of(history).Share.ShouldBe(0);
    }

    [Theory]
    [InlineData("2022-12-31", null, true)]
    [InlineData("2023-01-01", null, false)]
    [InlineData("2022-12-31", VatRegime.SmallBusiness, false)]
    public void The_VAT_scheme_is_an_open_question_only_before_2023_and_unless_recorded(
        string commissionedOn,
        VatRegime? regime,
        bool isOpen
    )
    {
        var spec = House.Plain() with
        {
            CommissionedOn = Day(commissionedOn),
            Tax = new TaxSpec { VatRegime = regime },
        };

        VatSchemeQuestion.IsOpen(spec).ShouldBe(isOpen);
    }
}
