namespace PvTwin.Model.Finance;

/// <summary>What a kind of ledger line means.</summary>
/// <param name="Quantity">What the line's quantity is.</param>
/// <param name="Rate">What it is multiplied by. Money out has a negative rate.</param>
/// <param name="Basis">The statute under German law, or else the source of the method.</param>
public sealed record LedgerRule(LedgerAccount Account, string Name, string Quantity, string Rate, string Basis);

public static class LedgerItems
{
    private const string Given = "As recorded";

    private static readonly LedgerRule[] Rules = [.. Enum.GetValues<LedgerItem>().Select(Describe)];

    public static LedgerRule Of(LedgerItem item) => Rules[(int)item];

    private static LedgerRule Describe(LedgerItem item) =>
        item switch
        {
            LedgerItem.PvPurchase => new(
                LedgerAccount.Investment,
                "PV system",
                "gross price in €",
                "paid in full",
                Given
            ),
            LedgerItem.BatteryPurchase => new(
                LedgerAccount.Investment,
                "Battery",
                "gross price in €",
                "paid in full",
                Given
            ),
            LedgerItem.Dismantling => new(
                LedgerAccount.Investment,
                "Dismantling",
                "gross cost in €",
                "paid in full",
                Given
            ),
            LedgerItem.Savings => new(
                LedgerAccount.Savings,
                "Electricity not bought",
                "kWh self-consumed",
                "mean gross price in €/kWh",
                "The tariff"
            ),
            LedgerItem.PriceBrake => new(
                LedgerAccount.Savings,
                "Price brake relief forgone",
                "kWh by which the relieved quota fell",
                "price above 40 ct in €/kWh",
                "§§ 4 to 6 StromPBG"
            ),
            LedgerItem.FeedIn => new(
                LedgerAccount.FeedIn,
                "Feed-in tariff",
                "kWh exported",
                "tariff in €/kWh",
                "§§ 21, 23c, 24, 25, 48 EEG 2023"
            ),
            LedgerItem.FollowOnFeedIn => new(
                LedgerAccount.FeedIn,
                "Feed-in after the tariff",
                "kWh exported",
                "market value less deduction in €/kWh",
                "§§ 23b, 25(2), 53(4) EEG 2023"
            ),
            LedgerItem.NegativePrices => new(
                LedgerAccount.FeedIn,
                "No pay at negative prices",
                "kWh exported at negative prices",
                "tariff in €/kWh",
                "§ 51 EEG 2023"
            ),
            LedgerItem.MarketIntegration => new(
                LedgerAccount.FeedIn,
                "Export above 90 % of generation",
                "kWh above the limit",
                "tariff less market value in €/kWh",
                "§§ 33, 66(19) EEG 2012"
            ),
            LedgerItem.SelfConsumptionBonus => new(
                LedgerAccount.FeedIn,
                "Bonus on self-consumption",
                "kWh generated and not exported",
                "the year's mean bonus in €/kWh",
                "§ 33(2) EEG 2009 and 2012"
            ),
            LedgerItem.OperatingCost => new(
                LedgerAccount.OperatingCost,
                "Operating cost",
                "years",
                "gross cost in € a year",
                "The operating cost"
            ),
            LedgerItem.BatteryUpkeep => new(
                LedgerAccount.OperatingCost,
                "Battery upkeep",
                "years",
                "gross cost in € a year",
                "The battery's upkeep share"
            ),
            LedgerItem.RecurringCost => new(
                LedgerAccount.OperatingCost,
                "Recurring cost",
                "years",
                "gross cost in € a year",
                Given
            ),
            LedgerItem.Cost => new(LedgerAccount.OperatingCost, "Cost", "gross cost in €", "paid in full", Given),
            LedgerItem.Levy => new(
                LedgerAccount.OperatingCost,
                "EEG levy on self-consumption",
                "kWh liable",
                "the levy's reduced rate in €/kWh",
                "§§ 61, 61a, 61b EEG 2021"
            ),
            LedgerItem.InputTaxOnPurchase => new(
                LedgerAccount.Vat,
                "Input tax on the purchase",
                "net price in €",
                "VAT rate",
                "§ 15(1) UStG"
            ),
            LedgerItem.InputTaxOnCosts => new(
                LedgerAccount.Vat,
                "Input tax on costs",
                "VAT in the costs in €",
                "business share",
                "§ 15(1) UStG"
            ),
            LedgerItem.Clawback => new(
                LedgerAccount.Vat,
                "Input tax clawback",
                "months in Kur",
                "input tax in € for each month of the period",
                "§ 15a UStG; §§ 44, 45 UStDV"
            ),
            LedgerItem.OwnUseVat => new(
                LedgerAccount.Vat,
                "VAT on self-consumption",
                "net value in €",
                "VAT rate",
                "§§ 3(1b) no. 1, 10(4) no. 1 UStG"
            ),
            LedgerItem.BuyBackVat => new(
                LedgerAccount.Vat,
                "VAT on self-consumption bought back",
                "tariff less bonus in €",
                "VAT rate",
                "BMF letter of 2025-03-31"
            ),
            LedgerItem.TaxOnRevenue => new(
                LedgerAccount.IncomeTax,
                "Income tax on revenue",
                "pay, grants and own use in €",
                "marginal rate",
                "§ 15 EStG"
            ),
            LedgerItem.TaxOnDeductions => new(
                LedgerAccount.IncomeTax,
                "Income tax saved by deductions",
                "costs, interest and depreciation in €",
                "marginal rate",
                "§§ 4(3), 7, 7g(5) EStG"
            ),
            LedgerItem.InvestmentDeduction => new(
                LedgerAccount.IncomeTax,
                "Income tax saved by the investment deduction",
                "deduction in €",
                "marginal rate",
                "§ 7g(1) EStG"
            ),
            LedgerItem.Grant => new(LedgerAccount.Financing, "Grant", "amount in €", "received in full", Given),
            LedgerItem.Loan => new(LedgerAccount.Financing, "Loan", "amount in €", "received in full", Given),
            LedgerItem.LoanRepayment => new(
                LedgerAccount.Financing,
                "Loan repayment",
                "annuity less interest in €",
                "paid in full",
                "An annuity loan"
            ),
            LedgerItem.LoanInterest => new(
                LedgerAccount.Financing,
                "Loan interest",
                "debt in €",
                "interest rate",
                "An annuity loan"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(item), item, null),
        };
}
