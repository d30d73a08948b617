using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>Cost, revenue and profit for each kWh used or sold, after Kuckshinrichs, Ball and Aniello 2023. All are in the money of commissioning.</summary>
internal static class Levelising
{
    /// <returns>Null for a system that yields nothing.</returns>
    public static Levelised? Of(Valuation value)
    {
        var (system, start) = (value.System, Dates.InYears(value.System.CommissionedOn));
        var kwh = value.Periods.Sum(period =>
            (period.Energy.Flows.SelfConsumed + period.Energy.Flows.GridExport)
            * system.Assumptions.Discounting.RealFactor(start, CashFlows.YearOf(period.BookedOn, system.CommissionedOn))
        );
        if (kwh < 1)
        {
            return null;
        }

        var byItem = value
            .Ledger.AggregateBy(
                line => line.Item,
                0.0,
                (sum, line) => sum + (line.AmountEur * value.Discount(line.On) / kwh)
            )
            .ToList();
        double Of(LedgerAccount account) =>
            byItem.Sum(item => LedgerItems.Of(item.Key).Account == account ? item.Value : 0);
        var onRevenue = byItem.Sum(item => item.Key == LedgerItem.TaxOnRevenue ? item.Value : 0);
        var containedVat =
            (
                value.Periods.Sum(period => period.CostVatEur * value.Discount(period.BookedOn))
                + system
                    .Hardware.Purchases.Where(purchase => purchase.On < value.Horizon)
                    .Sum(purchase =>
                        VatLaw.ContainedIn(
                            purchase.PvGrossEur + purchase.BatteryGrossEur,
                            system.EquipmentVatRate(purchase.On)
                        ) * value.Discount(purchase.On)
                    )
            ) / kwh;
        var throughBattery =
            value.Periods.Sum(period =>
                period.Energy.Flows is { SelfConsumed: > 0 } flows
                    ? period.SavingsEur
                        * Math.Clamp(flows.BatteryDischarge / flows.SelfConsumed, 0, 1)
                        * value.Discount(period.BookedOn)
                    : 0
            ) / kwh;
        return new Levelised(
            kwh,
            new LevelisedCost(
                -Of(LedgerAccount.Investment) - Of(LedgerAccount.OperatingCost) - containedVat,
                containedVat - Of(LedgerAccount.Vat),
                -onRevenue,
                onRevenue - Of(LedgerAccount.IncomeTax),
                -Of(LedgerAccount.Financing)
            ),
            new LevelisedRevenue(Of(LedgerAccount.FeedIn), Of(LedgerAccount.Savings) - throughBattery, throughBattery)
        );
    }
}
