using System.Runtime.InteropServices;

namespace PvTwin.Model.Finance;

/// <summary>
/// The measures of return, from ledger lines alone (Aniello et al. 2021, section 3.2). A line counts at the end of its day,
/// except on the first day, at whose start the system is paid for.
/// </summary>
internal sealed class CashFlows
{
    private const double LowestIrr = -0.9;
    private const double HighestIrr = 10;

    private readonly DateOnly start;
    private readonly double startYear;
    private readonly List<(double Year, double Eur)> flows = [];

    /// <param name="lines">In any order; a ledger in order of date is quickest.</param>
    public CashFlows(IEnumerable<LedgerLine> lines, DateOnly start)
    {
        (this.start, startYear) = (start, Dates.InYears(start));
        var (day, isInOrder) = (DateOnly.MinValue, true);
        foreach (var line in lines)
        {
            if (line.On == day)
            {
                flows[^1] = (flows[^1].Year, flows[^1].Eur + line.AmountEur);
                continue;
            }

            (isInOrder, day) = (isInOrder && line.On > day, line.On);
            flows.Add((YearOf(day, start), line.AmountEur));
        }

        if (!isInOrder)
        {
            flows =
            [
                .. flows
                    .AggregateBy(flow => flow.Year, 0.0, (sum, flow) => sum + flow.Eur)
                    .Select(sum => (sum.Key, sum.Value))
                    .Order(),
            ];
        }
    }

    /// <summary>When a line counts, as a year and its fraction.</summary>
    public static double YearOf(DateOnly day, DateOnly start) => Dates.InYears(day == start ? day : day.AddDays(1));

    public double PresentValueEur(Discounting discounting)
    {
        var sum = 0.0;
        foreach (var (year, eur) in flows)
        {
            sum += eur * discounting.Factor(startYear, year);
        }

        return sum;
    }

    /// <summary>
    /// The rate above inflation at which the present value falls through zero. Late costs can give several such rates; this is the
    /// highest. Null if there is none between −90 % and 1,000 %.
    /// </summary>
    public double? RealIrr(Inflation inflation)
    {
        var real = flows.ConvertAll(flow =>
            (
                Years: flow.Year - startYear,
                Eur: flow.Eur * Math.Exp(inflation.LogLevel(startYear) - inflation.LogLevel(flow.Year))
            )
        );
        bool Gains(double growth)
        {
            var sum = 0.0;
            foreach (var (years, eur) in real)
            {
                sum += eur * Math.Exp(-growth * years);
            }

            return sum > 0;
        }

        var high = Math.Log(1 + HighestIrr);
        if (Gains(high))
        {
            return null;
        }

        for (double low; high > Math.Log(1 + LowestIrr); high = low)
        {
            low = high - Math.Max(0.02, Math.Abs(high) / 5);
            if (Gains(low))
            {
                return Math.Exp(Roots.Bisect(Gains, low, high, 1e-10)) - 1;
            }
        }

        return null;
    }

    /// <summary>The time from which the sum stays at or above zero, interpolated between lines. Null if it ends below zero.</summary>
    /// <param name="discounting">Null for the simple payback.</param>
    public (DateOnly On, double Years)? Payback(Discounting? discounting = null) =>
        Payback(CollectionsMarshal.AsSpan(flows), start, discounting);

    /// <param name="flows">The sum of each day in order, at its <see cref="YearOf"/>.</param>
    public static (DateOnly On, double Years)? Payback(
        ReadOnlySpan<(double Year, double Eur)> flows,
        DateOnly start,
        Discounting? discounting = null
    )
    {
        var startYear = Dates.InYears(start);
        var (sumEur, before, payback) = (0.0, startYear, startYear);
        foreach (var (year, nominalEur) in flows)
        {
            var eur = nominalEur * (discounting?.Factor(startYear, year) ?? 1);
            payback = sumEur < 0 && sumEur + eur >= 0 ? double.Lerp(before, year, -sumEur / eur) : payback;
            (sumEur, before) = (sumEur + eur, year);
        }

        var years = Math.Max(0, payback - startYear);
        return sumEur >= 0 ? (Dates.AddYears(start, years), years) : null;
    }
}
