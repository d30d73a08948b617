using PvTwin.Model.Finance;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>Sums energy and ledger into the parts of an outlook.</summary>
internal static class Summaries
{
    public static HistoryOutlook History(Valuation value, DateOnly asOf) =>
        (HistoryOutlook)Sum(
            new HistoryOutlook(),
            [.. value.Periods.Select(period => period.Energy).Where(period => period.From < asOf)],
            value.Ledger.Where(line => line.On < asOf)
        );

    public static IReadOnlyList<YearOutlook> Years(Valuation value)
    {
        var lines = value.Ledger.ToLookup(line => value.System.YearOf(line.On));
        return
        [
            .. value
                .Periods.GroupBy(period => period.Year, period => period.Energy)
                .Select(year => (YearOutlook)Sum(new YearOutlook(year.Key), [.. year], lines[year.Key])),
        ];
    }

    public static Lifetime Lifetime(Valuation value)
    {
        var (simple, discounted) = (value.Flows.Payback(), value.Flows.Payback(value.System.Assumptions.Discounting));
        static double? Years(double? years) => years is { } exact ? Math.Round(exact, 2) : null;
        return new Lifetime(
            Rounding.Eur(value.NpvEur),
            Rounding.Share(value.RealIrr),
            simple?.On,
            Years(simple?.Years),
            discounted?.On,
            Years(discounted?.Years),
            value.Horizon
        );
    }

    public static EnergyKwh Kwh(EnergyFlows flows) =>
        new(
            Rounding.Kwh(flows.Generation),
            Rounding.Kwh(flows.Consumption),
            Rounding.Kwh(flows.GridImport),
            Rounding.Kwh(flows.GridExport),
            Rounding.Kwh(flows.BatteryCharge),
            Rounding.Kwh(flows.BatteryDischarge),
            Rounding.Kwh(flows.SelfConsumed)
        );

    public static EnergyFlows Total(IEnumerable<EnergyPeriod> periods) =>
        periods.Aggregate(default(EnergyFlows), (sum, period) => sum + period.Flows);

    /// <summary>Null without a whole; otherwise held within 0 to 1, as meters can disagree.</summary>
    public static double? Share(double part, double whole) =>
        whole > 0 ? Rounding.Share(Math.Clamp(part / whole, 0, 1)) : null;

    public static double? SelfSufficiency(EnergyFlows flows) => Share(flows.SelfConsumed, flows.Consumption);

    public static double? SelfConsumptionShare(EnergyFlows flows) =>
        Share(flows.Generation - flows.GridExport, flows.Generation);

    public static PeriodOutlook Sum(PeriodOutlook blank, List<EnergyPeriod> periods, IEnumerable<LedgerLine> ledger)
    {
        var flows = Total(periods);
        var amounts = ledger.ToLookup(line => line.Account, line => line.AmountEur);
        double Eur(LedgerAccount account) => Rounding.Eur(amounts[account].Sum());
        return blank with
        {
            MeteredShare = Share(periods.Sum(period => period.MeteredDays), periods.Sum(period => period.Days)) ?? 0,
            EnergyKwh = Kwh(flows),
            CurtailedKwh = Rounding.Kwh(periods.Sum(period => period.CurtailedKwh)),
            SelfSufficiency = SelfSufficiency(flows),
            SelfConsumptionShare = SelfConsumptionShare(flows),
            InvestmentEur = Eur(LedgerAccount.Investment),
            SavingsEur = Eur(LedgerAccount.Savings),
            FeedInEur = Eur(LedgerAccount.FeedIn),
            OperatingCostEur = Eur(LedgerAccount.OperatingCost),
            VatEur = Eur(LedgerAccount.Vat),
            IncomeTaxEur = Eur(LedgerAccount.IncomeTax),
            FinancingEur = Eur(LedgerAccount.Financing),
            NetCashFlowEur = Rounding.Eur(amounts.Sum(account => account.Sum())),
        };
    }
}
