using PvTwin.Model.Finance;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>A valuation's savings and pay, period by period.</summary>
internal sealed class PeriodBooks
{
    private readonly Valuation value;

    public PeriodBooks(Valuation value)
    {
        (this.value, SavingsEur, FeedInEur) = (
            value,
            new double[value.Periods.Length],
            new double[value.Periods.Length]
        );
        foreach (var (period, line) in Lines())
        {
            SavingsEur[period] += line.Account == LedgerAccount.Savings ? line.AmountEur : 0;
            FeedInEur[period] += line.Account == LedgerAccount.FeedIn ? line.AmountEur : 0;
        }
    }

    public double[] SavingsEur { get; }

    public double[] FeedInEur { get; }

    /// <summary>The ledger, each line with the place of its period.</summary>
    public IEnumerable<(int Period, LedgerLine Line)> Lines()
    {
        var period = 0;
        foreach (var line in value.Ledger)
        {
            while (line.On >= value.Periods[period].Energy.To)
            {
                period++;
            }

            yield return (period, line);
        }
    }

    /// <summary>The periods that reach into a span, each with the share of its days that does.</summary>
    public IEnumerable<(int Period, double Share)> Within(DateOnly from, DateOnly to) =>
        value
            .Periods.Select((priced, period) => (Period: period, Share: priced.Energy.ShareWithin(from, to)))
            .Where(part => part.Share > 0);

    public SpanOutlook Between(DateOnly from, DateOnly to)
    {
        var (flows, savingsEur, feedInEur, billEur, prices) = (default(EnergyFlows), 0.0, 0.0, 0.0, value.Prices);
        foreach (var (period, share) in Within(from, to))
        {
            var energy = value.Periods[period].Energy;
            (flows, savingsEur, feedInEur) = (
                flows + (energy.Flows * share),
                savingsEur + (SavingsEur[period] * share),
                feedInEur + (FeedInEur[period] * share)
            );
            billEur +=
                share
                * (
                    (energy.Flows.GridImport * prices.RetailEurPerKwh(energy.From))
                    + (energy.PaidPremiumEur() * prices.RetailGrowth(energy.From))
                    + (prices.BaseFeeEurPerYear(energy.From) * Dates.YearsBetween(energy.From, energy.To))
                );
        }

        return new SpanOutlook(
            from,
            to,
            Summaries.Kwh(flows),
            Rounding.Eur(savingsEur),
            Rounding.Eur(feedInEur),
            Rounding.Eur(billEur)
        );
    }
}
