using System.Runtime.InteropServices;

namespace PvTwin.Model.Finance;

/// <summary>
/// The measures of return, from ledger lines alone (Aniello et al. 2021, section 3.2). A line counts at the end of its
/// day, except on the first day, at whose start the system is paid for.
/// </summary>
/// <param name="lines">In any order; a ledger in order of date is quickest.</param>
internal sealed class CashFlows(IEnumerable<LedgerLine> lines, DateOnly start)
{
    private readonly double startYear = Dates.InYears(start);
    private readonly List<(double Year, double Eur)> flows = DailySums(lines, start);

    /// <summary>When a line counts, as a year and its fraction.</summary>
    public static double YearOf(DateOnly day, DateOnly start) => Dates.InYears(day == start ? day : day.AddDays(1));

    /// <inheritdoc cref="Payback(Discounting?)"/>
    /// <param name="flows">The sum of each day in order, at its <see cref="YearOf"/>.</param>
    public static (DateOnly On, double Years)? Payback(
        ReadOnlySpan<(double Year, double Eur)> flows,
        DateOnly start,
        Discounting? discounting = null
    )
    {
        var startYear = Dates.InYears(start);
        var previousYear = startYear;
        var paybackYear = startYear;
        var sumEur = 0.0;
        foreach (var (year, nominalEur) in flows)
        {
            var eur = nominalEur * (discounting?.Factor(startYear, year) ?? 1);
            var risesThroughZero = sumEur < 0 && sumEur + eur >= 0;
            if (risesThroughZero)
            {
                paybackYear = double.Lerp(previousYear, year, -sumEur / eur);
            }

            sumEur += eur;
            previousYear = year;
        }

        var years = Math.Max(0, paybackYear - startYear);
        return sumEur >= 0 ? (Dates.AddYears(start, years), years) : null;
    }

    /// <summary>
    /// The time from which the sum stays at or above zero, interpolated between lines. Null if it ends below zero.
    /// </summary>
    /// <param name="discounting">Null for the simple payback.</param>
    public (DateOnly On, double Years)? Payback(Discounting? discounting = null) =>
        Payback(CollectionsMarshal.AsSpan(flows), start, discounting);

    public double PresentValueEur(Discounting discounting)
    {
        var sumEur = 0.0;
        foreach (var (year, eur) in flows)
        {
            sumEur += eur * discounting.Factor(startYear, year);
        }

        return sumEur;
    }

    /// <summary>The internal rate of return above inflation; see <see cref="InternalRateOfReturn.Highest"/>.</summary>
    public double? RealIrr(Inflation inflation)
    {
        List<(double Years, double Eur)> realFlows = new(flows.Count);
        foreach (var (year, nominalEur) in flows)
        {
            var deflator = Math.Exp(inflation.LogLevel(startYear) - inflation.LogLevel(year));
            realFlows.Add((year - startYear, nominalEur * deflator));
        }

        return InternalRateOfReturn.Highest(realFlows);
    }

    /// <summary>The sum of each day's lines, in order of time.</summary>
    private static List<(double Year, double Eur)> DailySums(IEnumerable<LedgerLine> lines, DateOnly start)
    {
        List<(double Year, double Eur)> sums = [];
        var previousDay = DateOnly.MinValue;
        var isInOrder = true;
        foreach (var line in lines)
        {
            if (line.On == previousDay)
            {
                sums[^1] = (sums[^1].Year, sums[^1].Eur + line.AmountEur);
                continue;
            }

            sums.Add((YearOf(line.On, start), line.AmountEur));
            isInOrder &= line.On > previousDay;
            previousDay = line.On;
        }

        if (isInOrder)
        {
            return sums;
        }

        var merged = sums.AggregateBy(flow => flow.Year, seed: 0.0, (sumEur, flow) => sumEur + flow.Eur);
        return [.. merged.Select(day => (Year: day.Key, Eur: day.Value)).OrderBy(day => day.Year)];
    }
}
