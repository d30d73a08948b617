using Microsoft.AspNetCore.Components;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>One year's statement as it is printed. What lowers the VAT due or the profit has a minus sign.</summary>
public sealed partial class StatementSheet
{
    /// <summary>Below this share, the sheet warns that it rests on estimates.</summary>
    private const double MinMeteredShare = 0.995;

    [Parameter, EditorRequired]
    public TaxStatement Of { get; set; } = null!;

    /// <summary>Whether the year is not over, so that its figures include a forecast.</summary>
    [Parameter]
    public bool IsYearRunning { get; set; }

    [Parameter, EditorRequired]
    public DateOnly CommissionedOn { get; set; }

    [Parameter, EditorRequired]
    public DateOnly Today { get; set; }

    private bool IsPartlyEstimated => Of.MeteredShare < MinMeteredShare;

    private string[][] EnergyRows() =>
        [
            [L.Name(Channel.Generation), L.Kwh(Of.EnergyKwh.Generation)],
            [L.Name(Channel.GridExport), L.Kwh(Of.EnergyKwh.GridExport)],
            [Say(StatementPageWords.SelfConsumed()), L.Kwh(Of.EnergyKwh.SelfConsumed)],
            [L.Name(Channel.GridImport), L.Kwh(Of.EnergyKwh.GridImport)],
        ];

    private string[][] VatRows()
    {
        var onFeedIn = StatementPageWords.VatOnFeedIn(ToTheCent(Of.FeedInEur));
        var onSelfConsumption = StatementPageWords.VatOnSelfConsumption(ToTheCent(Of.SelfConsumptionVatBaseEur));
        return
        [
            MoneyRow(onFeedIn, Of.VatOnFeedInEur),
            MoneyRow(onSelfConsumption, Of.VatOnSelfConsumptionEur),
            MoneyRow(StatementPageWords.Clawback(), Of.ClawbackEur),
            MoneyRow(StatementPageWords.InputTax(), -Of.InputTaxEur),
        ];
    }

    private (string Label, string Value) VatBalance()
    {
        var label = Of.VatDueEur < 0 ? StatementPageWords.VatRefund() : StatementPageWords.VatDue();
        return (Say(label), ToTheCent(Math.Abs(Of.VatDueEur)));
    }

    private List<string[]> IncomeRows()
    {
        List<string[]> rows =
        [
            MoneyRow(StatementPageWords.FeedInPay(), Of.FeedInEur),
            MoneyRow(StatementPageWords.SelfConsumptionValue(), Of.SelfConsumptionValueEur),
            MoneyRow(StatementPageWords.Grants(), Of.GrantsEur),
            MoneyRow(StatementPageWords.RunningCosts(), -Of.CostsEur),
            MoneyRow(StatementPageWords.Interest(), -Of.InterestEur),
            MoneyRow(StatementPageWords.Depreciation(), -Of.DepreciationEur),
        ];
        if (Of.InvestmentDeductionEur != 0)
        {
            rows.Add(MoneyRow(StatementPageWords.InvestmentDeduction(), Of.InvestmentDeductionEur));
        }

        return rows;
    }

    /// <returns>Null in a year that is not taxed.</returns>
    private (string Label, string Value)? Profit() =>
        Of.ProfitEur is { } profitEur ? (Say(StatementPageWords.Profit()), ToTheCent(profitEur)) : null;

    private string[] MoneyRow(Message label, double eur) => [Say(label), ToTheCent(eur)];

    private string ToTheCent(double eur) => L.Eur(eur, decimals: 2);
}
