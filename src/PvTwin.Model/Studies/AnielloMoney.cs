using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>The economics of Aniello et al. 2021, on the paper's own yearly energy.</summary>
internal static class AnielloMoney
{
    /// <summary>Table 6, for tax rates of 23.97 and 42 %, inflation of 1 and 2 %, and real discount rates of 0, 1 and 2 %.</summary>
    private static readonly double[] BreakEvenLoanRatesPct =
    [
        1.31,
        2.62,
        3.93,
        2.61,
        3.93,
        5.24,
        1.71,
        3.41,
        5.09,
        3.40,
        5.09,
        6.77,
    ];

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        Valuation Value(AnielloRow row, AnielloTerms terms) =>
            Study.Valued(new PvSystem(terms.Facts(row), published.Market, Rules.Aniello), row.Years);
        var reference = published.Aniello.Select(row => (Row: row, Value: Value(row, new()))).ToList();
        var cases = published
            .Aniello.SelectMany(row =>
                row.Cases.Select(cell =>
                    (
                        Row: row,
                        Cell: cell,
                        Name: $"{row.Name}, inflation {cell.Inflation}, tax {cell.IncomeTaxRate}, discount {cell.RealDiscountRate}",
                        Terms: new AnielloTerms(
                            Inflation: cell.Inflation,
                            IncomeTaxRate: cell.IncomeTaxRate,
                            RealDiscountRate: cell.RealDiscountRate
                        )
                    )
                )
            )
            .ToList();
        double LoanGainEur(AnielloRow row, AnielloTerms terms, double rate) =>
            Value(row, terms with { LoanRate = rate }).NpvEur - Value(row, terms).NpvEur;
        var table6 = BreakEvenLoanRatesPct.Select(
            (pct, cell) =>
            {
                var terms = new AnielloTerms(
                    IncomeTaxRate: cell < 6 ? 0.2397m : 0.42m,
                    Inflation: 0.01 * (1 + (cell / 3 % 2)),
                    RealDiscountRate: 0.01 * (cell % 3)
                );
                var rate = Roots.Bisect(rate => LoanGainEur(published.Aniello[0], terms, rate) > 0, 0, 0.2, 1e-7);
                return new Figure(
                    $"tax {terms.IncomeTaxRate}, inflation {terms.Inflation}, discount {terms.RealDiscountRate}",
                    pct,
                    100 * rate
                );
            }
        );
        return
        [
            new(
                "NPV",
                "€",
                125,
                reference.ConvertAll(entry => new Figure(entry.Row.Name, entry.Row.NpvEur, entry.Value.NpvEur))
            ),
            new(
                "Real IRR",
                "%",
                0.1,
                reference.ConvertAll(entry => new Figure(
                    entry.Row.Name,
                    entry.Row.RealIrrPct,
                    100 * entry.Value.RealIrr ?? double.NaN
                ))
            ),
            new(
                "Payback",
                "years",
                0.15,
                reference.ConvertAll(entry => new Figure(
                    entry.Row.Name,
                    entry.Row.PaybackYears,
                    entry.Value.Flows.Payback()?.Years ?? double.NaN
                ))
            ),
            new(
                "NPV in other cases",
                "€",
                160,
                cases.ConvertAll(entry => new Figure(
                    entry.Name,
                    entry.Cell.EquityNpvEur,
                    Value(entry.Row, entry.Terms).NpvEur
                ))
            ),
            new(
                "Gain from a 1 % loan",
                "€",
                1,
                cases.ConvertAll(entry => new Figure(
                    entry.Name,
                    entry.Cell.Loan1NpvEur - entry.Cell.EquityNpvEur,
                    LoanGainEur(entry.Row, entry.Terms, 0.01)
                ))
            ),
            new(
                "Gain from a 3 % loan",
                "€",
                1,
                cases.ConvertAll(entry => new Figure(
                    entry.Name,
                    entry.Cell.Loan3NpvEur - entry.Cell.EquityNpvEur,
                    LoanGainEur(entry.Row, entry.Terms, 0.03)
                ))
            ),
            new("Loan rate at which debt equals equity", "%", 0.015, [.. table6]),
            Comparison.Finding(
                "Rb→Kur with special depreciation has the best IRR",
                [
                    .. published.Aniello.Select(row =>
                        AnielloTerms.Treatments.MaxBy(terms => Value(row, terms).RealIrr) == new AnielloTerms()
                    ),
                ]
            ),
        ];
    }
}
