using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Money;

/// <summary>The one cash-flow engine: dated energy and a set of rules in, a ledger out.</summary>
internal sealed class Valuation
{
    private readonly Lazy<VatAdvice> advice;

    /// <param name="energy">Unbroken, from commissioning to the horizon.</param>
    /// <param name="regimes">Left out, those recorded, and from <paramref name="asOf"/> on those advised.</param>
    public Valuation(PriceBook prices, IReadOnlyList<EnergyPeriod> energy, DateOnly asOf, VatTimeline? regimes = null)
    {
        (Prices, Horizon) = (prices, energy[^1].To);
        var trading = new TradingLedger(prices, energy);
        (Periods, Ledger) = (trading.Periods, trading.Lines);
        advice = new(() => new VatAdvice(System, Periods, asOf), LazyThreadSafetyMode.None);
        Vat = new VatLedger(
            System,
            Periods,
            regimes ?? (System.Assumptions.FollowsVatAdvice ? advice.Value.Advised : System.Tax.Vat)
        );
        Add(CapitalLedger.Lines(System, Horizon.AddDays(-1)));
        Add(Vat.Lines());
        IncomeTax = new IncomeTaxLedger(System, Periods, Ledger, Vat);
        Add(IncomeTax.Lines());
        Ledger.Sort(
            (a, b) =>
                a.On != b.On ? a.On.CompareTo(b.On)
                : a.Item != b.Item ? a.Item - b.Item
                : string.CompareOrdinal(a.Label, b.Label)
        );
        Flows = new CashFlows(Ledger, System.CommissionedOn);
    }

    public PvSystem System => Prices.System;

    public PriceBook Prices { get; }

    public DateOnly Horizon { get; }

    public PricedPeriod[] Periods { get; }

    public VatAdvice Advice => advice.Value;

    public VatLedger Vat { get; }

    public IncomeTaxLedger IncomeTax { get; }

    /// <summary>In order of date.</summary>
    public List<LedgerLine> Ledger { get; }

    public CashFlows Flows { get; }

    public double NpvEur => Flows.PresentValueEur(System.Assumptions.Discounting);

    public double? RealIrr => Flows.RealIrr(System.Assumptions.Inflation);

    /// <summary>What a euro booked on that day is worth at commissioning.</summary>
    public double Discount(DateOnly on) =>
        System.Assumptions.Discounting.Factor(
            Dates.InYears(System.CommissionedOn),
            CashFlows.YearOf(on, System.CommissionedOn)
        );

    /// <summary>What one more kWh bought costs, and one more sold earns. A kWh that is sold owes no VAT on own use, and earns no bonus.</summary>
    public MarginalPrices MarginalOn(DateOnly day)
    {
        var (retail, vatRate) = (Prices.RetailEurPerKwh(day), System.VatRate(day));
        var payEurPerKwh = Prices.MeanOverArrays(day, array =>
            Prices.FeedInEurPerKwh(array, day) - Prices.BonusEurPerKwh(array, day, selfShare: 0.5)
        );
        return new MarginalPrices(
            retail,
            Prices.RetailGrowth(day),
            payEurPerKwh + (Vat.TaxedShare(day) * VatLaw.ContainedIn(retail, vatRate)),
            Prices.MeanOverArrays(day, array =>
                day >= System.UnpaidFrom(array) && day <= Prices.LastPaidDay(array)
                    ? Prices.TariffEurPerKwh(array, day)
                    : 0
            )
        );
    }

    private void Add(IEnumerable<LedgerLine> lines)
    {
        foreach (var line in lines)
        {
            if (line.AmountEur != 0 && line.On < Horizon)
            {
                Ledger.Add(line);
            }
        }
    }
}
