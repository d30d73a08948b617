using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>
/// The economics of Aniello et al. 2021 (doi:10.1016/j.apenergy.2020.115667), on the paper's own yearly energy.
/// </summary>
internal sealed class AnielloMoney(Published published)
{
    // The yearly energy is rebuilt from the medians in the paper's tables, so its figures cannot be met exactly. A
    // loan's effect does not depend on the energy.
    private const double NpvToleranceEur = 125;
    private const double IrrTolerancePoints = 0.1;
    private const double PaybackToleranceYears = 0.15;
    private const double OtherNpvToleranceEur = 160;
    private const double LoanGainToleranceEur = 1;
    private const double LoanRateTolerancePoints = 0.015;

    private const double HighestLoanRateSearched = 0.2;
    private const double LoanRatePrecision = 1e-7;

    /// <summary>Table 6, by tax rate, then inflation, then real discount rate.</summary>
    private static readonly double[][] BreakEvenLoanRatesPct =
    [
        [1.31, 2.62, 3.93, 2.61, 3.93, 5.24],
        [1.71, 3.41, 5.09, 3.40, 5.09, 6.77],
    ];

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var study = new AnielloMoney(published);
        return [.. study.ReferenceCase(), .. study.OtherCases(), study.BreakEvenLoanRates(), study.BestTreatment()];
    }

    private static string NameOf(AnielloRow row, AnielloCase cell) =>
        $"{row.Name}, inflation {cell.Inflation}, tax {cell.IncomeTaxRate}, discount {cell.RealDiscountRate}";

    private static AnielloTerms TermsOf(AnielloCase cell) =>
        new(Inflation: cell.Inflation, IncomeTaxRate: cell.IncomeTaxRate, RealDiscountRate: cell.RealDiscountRate);

    /// <summary>Compares the reference case with table 12.</summary>
    private Comparison[] ReferenceCase()
    {
        List<Figure> npvs = [];
        List<Figure> irrs = [];
        List<Figure> paybacks = [];
        foreach (var row in published.Aniello)
        {
            var valuation = ValuationOf(row, AnielloTerms.Reference);
            npvs.Add(new Figure(row.Name, row.NpvEur, valuation.NpvEur));
            irrs.Add(new Figure(row.Name, row.RealIrrPct, Figure.Percent(valuation.RealIrr)));
            paybacks.Add(
                new Figure(row.Name, row.PaybackYears, valuation.Flows.Payback()?.Years ?? Figure.NotComputed)
            );
        }

        return
        [
            new Comparison("NPV", "€", NpvToleranceEur, npvs),
            new Comparison("Real IRR", "%", IrrTolerancePoints, irrs),
            new Comparison("Payback", "years", PaybackToleranceYears, paybacks),
        ];
    }

    /// <summary>Tables 13 and 14: other rates of inflation, tax and discount, with equity and with loans.</summary>
    private Comparison[] OtherCases()
    {
        List<Figure> npvs = [];
        List<Figure> cheapLoanGains = [];
        List<Figure> dearLoanGains = [];
        foreach (var row in published.Aniello)
        {
            foreach (var cell in row.Cases)
            {
                var name = NameOf(row, cell);
                var terms = TermsOf(cell);
                var cheapGainEur = LoanGainEur(row, terms, AnielloTerms.CheapLoanRate);
                var dearGainEur = LoanGainEur(row, terms, AnielloTerms.DearLoanRate);

                npvs.Add(new Figure(name, cell.EquityNpvEur, ValuationOf(row, terms).NpvEur));
                cheapLoanGains.Add(new Figure(name, cell.Loan1NpvEur - cell.EquityNpvEur, cheapGainEur));
                dearLoanGains.Add(new Figure(name, cell.Loan3NpvEur - cell.EquityNpvEur, dearGainEur));
            }
        }

        return
        [
            new Comparison("NPV in other cases", "€", OtherNpvToleranceEur, npvs),
            new Comparison("Gain from a 1 % loan", "€", LoanGainToleranceEur, cheapLoanGains),
            new Comparison("Gain from a 3 % loan", "€", LoanGainToleranceEur, dearLoanGains),
        ];
    }

    private Comparison BreakEvenLoanRates()
    {
        var cells =
            from taxRate in AnielloTerms.IncomeTaxRates
            from inflation in AnielloTerms.InflationRates
            from discountRate in AnielloTerms.RealDiscountRates
            select new AnielloTerms(Inflation: inflation, IncomeTaxRate: taxRate, RealDiscountRate: discountRate);
        var figures = cells.Zip(BreakEvenLoanRatesPct.SelectMany(row => row), BreakEvenLoanRate);
        return new Comparison("Loan rate at which debt equals equity", "%", LoanRateTolerancePoints, [.. figures]);
    }

    /// <summary>The rate is the same for every system, so the first one serves.</summary>
    private Figure BreakEvenLoanRate(AnielloTerms terms, double publishedPct)
    {
        var rate = Roots.Bisect(
            isBelow: tried => LoanGainEur(published.Aniello[0], terms, tried) > 0,
            low: 0,
            HighestLoanRateSearched,
            LoanRatePrecision
        );
        var name = $"tax {terms.IncomeTaxRate}, inflation {terms.Inflation}, discount {terms.RealDiscountRate}";
        return new Figure(name, publishedPct, Figure.Percent(rate));
    }

    /// <summary>Checks the finding of section 4.2.1 on which tax treatment is best.</summary>
    private Comparison BestTreatment()
    {
        var best = published.Aniello.Select(row =>
            AnielloTerms.Treatments.MaxBy(terms => ValuationOf(row, terms).RealIrr)
        );
        return Comparison.Finding(
            "Rb→Kur with special depreciation has the best IRR",
            [.. best.Select(terms => terms == AnielloTerms.Reference)]
        );
    }

    private double LoanGainEur(AnielloRow row, AnielloTerms terms, double loanRate) =>
        ValuationOf(row, terms with { LoanRate = loanRate }).NpvEur - ValuationOf(row, terms).NpvEur;

    private Valuation ValuationOf(AnielloRow row, AnielloTerms terms) =>
        StudySystems.ValuationOf(new PvSystem(terms.Facts(row), published.Market, Rules.Aniello), row.Years);
}
