using PvTwin.Model.Finance;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>A valuation's savings and pay, period by period. A period is given by its index in the valuation.</summary>
internal sealed class PeriodBooks(Valuation valuation)
{
    public double[] SavingsEur { get; } = SumByPeriod(valuation, LedgerAccount.Savings);

    public double[] FeedInEur { get; } = SumByPeriod(valuation, LedgerAccount.FeedIn);

    /// <summary>The ledger, each line with the period in which it is booked.</summary>
    public IEnumerable<(int Period, LedgerLine Line)> Lines() => LinesOf(valuation);

    /// <summary>The periods that reach into a span, each with the share of its days that does.</summary>
    public IEnumerable<(int Period, double Share)> Within(DateOnly from, DateOnly to)
    {
        for (var period = 0; period < valuation.Periods.Length; period++)
        {
            var share = valuation.Periods[period].Energy.ShareWithin(from, to);
            if (share > 0)
            {
                yield return (period, share);
            }
        }
    }

    /// <summary>The energy and money from one day up to another, excluded.</summary>
    public SpanOutlook Between(DateOnly from, DateOnly to)
    {
        var flows = default(EnergyFlows);
        var savingsEur = 0.0;
        var feedInEur = 0.0;
        var billEur = 0.0;
        foreach (var (period, share) in Within(from, to))
        {
            var energy = valuation.Periods[period].Energy;
            flows += energy.Flows * share;
            savingsEur += SavingsEur[period] * share;
            feedInEur += FeedInEur[period] * share;
            billEur += ElectricityBillEur(energy) * share;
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

    private static IEnumerable<(int Period, LedgerLine Line)> LinesOf(Valuation valuation)
    {
        var period = 0;
        foreach (var line in valuation.Ledger)
        {
            while (line.On >= valuation.Periods[period].Energy.To)
            {
                period++;
            }

            yield return (period, line);
        }
    }

    private static double[] SumByPeriod(Valuation valuation, LedgerAccount account)
    {
        var eur = new double[valuation.Periods.Length];
        foreach (var (period, line) in LinesOf(valuation))
        {
            if (line.Account == account)
            {
                eur[period] += line.AmountEur;
            }
        }

        return eur;
    }

    /// <summary>What the house pays its supplier.</summary>
    private double ElectricityBillEur(EnergyPeriod period)
    {
        var prices = valuation.Prices;
        var day = period.From;
        var importEur = period.Flows.GridImport * prices.RetailEurPerKwh(day);
        var premiumEur = period.PaidPremiumEur() * prices.RetailGrowth(day);
        var baseFeeEur = prices.BaseFeeEurPerYear(day) * Dates.YearsBetween(day, period.To);
        return importEur + premiumEur + baseFeeEur;
    }
}
