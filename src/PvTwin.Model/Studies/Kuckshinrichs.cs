using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Studies;

/// <summary>
/// Kuckshinrichs et al. 2023 (doi:10.1186/s13705-023-00390-8), on the levelised profit of electricity (LPOE). Its
/// parameter tables are not at hand, so its identities and findings are checked on the systems of Aniello et al. 2021.
/// </summary>
internal static class Kuckshinrichs
{
    private const int LifeYears = 20;
    private const double IdentityToleranceEur = 0.01;

    // The section "Sensitivities" varies the largest array of household 1b, without a battery and with this one.
    private const string VariedHousehold = "1b";
    private const double VariedKwp = 9.73;
    private const double VariedBatteryKwh = 9.8;

    private static readonly string[] StrongestInputs = ["electricityPrice", "investment", "yield"];

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var pairs = TaxPairs(published).ToList();
        var cases = pairs.SelectMany(pair => new[] { pair.Taxed, pair.Untaxed }).ToList();
        var bestCases = cases.GroupBy(valued => valued.Row).Select(row => row.MaxBy(valued => valued.Lpoe)!);
        var elasticities = Elasticities(published);

        return
        [
            new Comparison(
                "LPOE × discounted energy = NPV, from the parts",
                "€",
                IdentityToleranceEur,
                cases.ConvertAll(NpvFromLpoe)
            ),
            Comparison.Finding(
                "Rb→Kur has the best LPOE",
                [.. bestCases.Select(best => best.Vat == VatTreatment.StandardThenSmallBusiness)]
            ),
            Comparison.Finding(
                "Income tax pays exactly when deductions exceed revenue",
                pairs.ConvertAll(TaxPaysExactlyWithNetDeductions)
            ),
            Comparison.Finding(
                "LPOE reacts most to price, investment and yield",
                elasticities.ConvertAll(HasTheStrongestInputsFirst)
            ),
            Comparison.Finding(
                "LPOE reacts to fade less than a tenth as much as to price",
                elasticities.ConvertAll(HardlyReactsToFade)
            ),
        ];
    }

    /// <summary>The paper's six cases for every system: three VAT treatments, with and without income tax.</summary>
    private static IEnumerable<TaxPair> TaxPairs(Published published) =>
        from row in published.Aniello
        from vat in Enum.GetValues<VatTreatment>()
        select new TaxPair(
            Taxed: Evaluate(row, vat, AnielloTerms.HighIncomeTaxRate, published),
            Untaxed: Evaluate(row, vat, incomeTaxRate: 0, published)
        );

    private static ValuedCase Evaluate(AnielloRow row, VatTreatment vat, decimal incomeTaxRate, Published published)
    {
        var system = new PvSystem(Facts(row, vat, incomeTaxRate), published.Market, Rules.Kuckshinrichs);
        var valuation = StudySystems.ValuationOf(system, row.Years.Take(LifeYears));
        return new ValuedCase(row, vat, valuation, Levelising.Of(valuation)!);
    }

    private static SystemFacts Facts(AnielloRow row, VatTreatment vat, decimal incomeTaxRate)
    {
        var terms = new AnielloTerms(vat, Depreciation.Linear, IncomeTaxRate: incomeTaxRate);
        return terms.Facts(row, Rules.Kuckshinrichs.Conventions.StandardVatYears);
    }

    private static Figure NpvFromLpoe(ValuedCase valued) =>
        new($"{valued.Row.Name}, {valued.Vat}", valued.Valuation.NpvEur, valued.Lpoe * valued.Levelised.DiscountedKwh);

    private static bool TaxPaysExactlyWithNetDeductions(TaxPair pair)
    {
        var valuation = pair.Taxed.Valuation;
        var netDeductionsEur = 0.0;
        foreach (var year in valuation.IncomeTax.Years)
        {
            var lossEur = year.CostsEur + year.DepreciationEur - year.PayEur - year.OwnUseEur;
            netDeductionsEur += lossEur * valuation.Discount(Dates.YearEnd(year.Year));
        }

        var taxPays = pair.Taxed.Lpoe > pair.Untaxed.Lpoe;
        var deductionsExceedRevenue = netDeductionsEur > 0;
        return taxPays == deductionsExceedRevenue;
    }

    /// <summary>For each of the two systems that the paper varies, under Rb→Kur without income tax.</summary>
    private static List<List<Elasticity>> Elasticities(Published published)
    {
        var varied = published.Aniello.Where(row => row is { Household: VariedHousehold, PeakKwp: VariedKwp }).ToList();
        var pvOnly = varied.Single(row => row.BatteryKwh == 0);
        var withBattery = varied.Single(row => row.BatteryKwh == VariedBatteryKwh);
        return [ElasticitiesOf(pvOnly, pvOnly, published), ElasticitiesOf(withBattery, pvOnly, published)];
    }

    private static List<Elasticity> ElasticitiesOf(AnielloRow row, AnielloRow pvOnly, Published published)
    {
        var facts = Facts(row, VatTreatment.StandardThenSmallBusiness, incomeTaxRate: 0);
        var years = row.Years.Zip(pvOnly.Years, WithBatteryDischarge).Take(LifeYears).ToList();
        return Sensitivity.Of(StudySystems.Planned(facts, published, Rules.Kuckshinrichs, years).Scenario);
    }

    /// <summary>What a battery adds to the self-consumption of the same array went through it.</summary>
    private static YearlyEnergy WithBatteryDischarge(YearlyEnergy year, YearlyEnergy pvOnly) =>
        year with
        {
            BatteryDischargeKwh = year.SelfConsumedKwh - pvOnly.SelfConsumedKwh,
        };

    private static bool HasTheStrongestInputsFirst(List<Elasticity> strongestFirst) =>
        strongestFirst.Take(StrongestInputs.Length).All(elasticity => StrongestInputs.Contains(elasticity.Input));

    private static bool HardlyReactsToFade(List<Elasticity> elasticities)
    {
        var toFade = elasticities.Single(elasticity => elasticity.Input == "pvDegradation").OfLpoe;
        var toPrice = elasticities.Single(elasticity => elasticity.Input == "electricityPrice").OfLpoe;
        return Math.Abs(toFade) < toPrice / 10;
    }

    private sealed record ValuedCase(AnielloRow Row, VatTreatment Vat, Valuation Valuation, Levelised Levelised)
    {
        public double Lpoe => Levelised.LpoeEurPerKwh;
    }

    /// <summary>One system under one VAT treatment, with and without income tax.</summary>
    private sealed record TaxPair(ValuedCase Taxed, ValuedCase Untaxed);
}
