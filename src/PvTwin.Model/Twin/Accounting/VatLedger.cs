using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>The VAT lines of a system under a given run of regimes. VAT on feed-in pay passes through and has no line.</summary>
internal sealed class VatLedger(PvSystem system, PricedPeriod[] periods, VatTimeline regimes)
{
    public VatTimeline Regimes => regimes;

    /// <summary>
    /// One per PV purchase made in Rb at a rate above zero. A battery on the same invoice is part of the asset; one bought
    /// later is private and earns no refund (BFH V B 105/17).
    /// </summary>
    public IEnumerable<InputTax> InputTaxes =>
        system
            .Hardware.Purchases.Where(CarriedInputTax)
            .Select(purchase => new InputTax(
                purchase.On,
                VatLaw.ContainedIn(
                    purchase.PvGrossEur + purchase.BatteryGrossEur,
                    system.EquipmentVatRate(purchase.On)
                ),
                purchase.RoofIntegrated,
                system.Conventions.ClawbackMinimumEur(system.Market, purchase.On)
            ));

    public bool CarriedInputTax(Purchase purchase) =>
        purchase.PeakKwp > 0
        && regimes.IsStandard(system.YearOf(purchase.On))
        && system.EquipmentVatRate(purchase.On) > 0;

    /// <summary>Whether a withdrawal came before the year, which then owes no clawback. One on its 1 January is too late to be safe.</summary>
    public bool IsFreedFrom(int year) => regimes.WithdrawnOn < Dates.NewYear(year);

    /// <summary>The share of the power whose own use is taxed on a day: that which carried input tax, in Rb (§ 3(1b) UStG).</summary>
    public double TaxedShare(DateOnly day)
    {
        if (!regimes.IsStandard(system.YearOf(day)) || day >= regimes.WithdrawnOn)
        {
            return 0;
        }

        var (taxedKwp, purchases) = (0.0, system.Hardware.Purchases);
        for (var index = 0; index < purchases.Count; index++)
        {
            taxedKwp += purchases[index].On <= day && CarriedInputTax(purchases[index]) ? purchases[index].PeakKwp : 0;
        }

        return taxedKwp / system.Hardware.PeakKwpOn(day);
    }

    public IEnumerable<LedgerLine> Lines()
    {
        var lastDay = periods[^1].BookedOn;
        foreach (var asset in InputTaxes)
        {
            var rate = system.EquipmentVatRate(asset.FirstUseOn);
            yield return new(asset.FirstUseOn, LedgerItem.InputTaxOnPurchase, asset.DeductedEur / rate, rate);
            for (var year = asset.FirstUseOn.Year; year < asset.FirstFreeYear && year <= lastDay.Year; year++)
            {
                if (!regimes.IsStandard(year) && !IsFreedFrom(regimes.SinceYear(year)))
                {
                    yield return new(
                        Dates.Earlier(Dates.YearEnd(year), lastDay),
                        LedgerItem.Clawback,
                        asset.MonthsIn(year),
                        -asset.EurPerMonth
                    );
                }
            }
        }

        foreach (var period in periods)
        {
            if (regimes.IsStandard(period.Year))
            {
                var (day, flows) = (period.Energy.From, period.Energy.Flows);
                var (taxedShare, rate) = (TaxedShare(day), system.VatRate(day));
                yield return new(period.BookedOn, LedgerItem.OwnUseVat, period.OwnUseValueEur * taxedShare, -rate);
                yield return new(period.BookedOn, LedgerItem.BuyBackVat, period.BuyBackValueEur * taxedShare, -rate);

                // After a withdrawal, only the share that is sold is business use.
                var businessShare =
                    day >= regimes.WithdrawnOn
                        ? Math.Clamp(flows.GridExport / Math.Max(flows.Generation, 1e-9), 0, 1)
                        : 1;
                yield return new(period.BookedOn, LedgerItem.InputTaxOnCosts, period.CostVatEur, businessShare);
            }
        }
    }
}
