using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>Kuckshinrichs et al. 2023. Its parameter tables are not at hand, so its identities and findings are checked on the systems of Aniello et al. 2021.</summary>
internal static class Kuckshinrichs
{
    private static readonly string[] Strongest = ["electricityPrice", "investment", "yield"];

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        static SystemFacts Facts(AnielloRow row, VatTreatment vat, bool isTaxed) =>
            new AnielloTerms(vat, Depreciation.Linear, IncomeTaxRate: isTaxed ? 0.42m : 0).Facts(
                row,
                Rules.Kuckshinrichs.StandardVatYears
            );
        var cases = (
            from row in published.Aniello
            from vat in Enum.GetValues<VatTreatment>()
            from isTaxed in (bool[])[true, false]
            let value = Study.Valued(
                new PvSystem(Facts(row, vat, isTaxed), published.Market, Rules.Kuckshinrichs),
                row.Years.Take(20)
            )
            select (Row: row, Vat: vat, IsTaxed: isTaxed, Value: value, PerKwh: Levelising.Of(value)!)
        ).ToList();
        double Discounted(Valuation value, Func<TaxYear, double> of) =>
            value.IncomeTax.Years.Sum(year => of(year) * value.Discount(Dates.YearEnd(year.Year)));

        // The paper varies the largest array of household 1b, without a battery and with 9.8 kWh, under Rb→Kur without income tax.
        var largest = published
            .Aniello.Where(row => row is { Household: "1b", PeakKwp: 9.73, BatteryKwh: 0 or 9.8 })
            .ToList();
        var elasticities = largest.ConvertAll(row =>
        {
            // What a battery adds to the own use of the same array went through it.
            var years = row.Years.Zip(largest[0].Years, (year, bare) =>
                year with
                {
                    BatteryDischargeKwh = year.SelfConsumedKwh - bare.SelfConsumedKwh,
                }
            );
            var planned = Study.Planned(
                Facts(row, VatTreatment.StandardThenSmallBusiness, false),
                published,
                Rules.Kuckshinrichs,
                [.. years.Take(20)]
            );
            return Sensitivity.Of(planned.Scenario).ToList();
        });
        return
        [
            new(
                "LPOE × discounted energy = NPV, from the parts",
                "€",
                0.01,
                cases.ConvertAll(entry => new Figure(
                    $"{entry.Row.Name}, {entry.Vat}",
                    entry.Value.NpvEur,
                    entry.PerKwh.LpoeEurPerKwh * entry.PerKwh.DiscountedKwh
                ))
            ),
            Comparison.Finding(
                "Rb→Kur has the best LPOE",
                [
                    .. cases
                        .GroupBy(entry => entry.Row)
                        .Select(row =>
                            row.MaxBy(entry => entry.PerKwh.LpoeEurPerKwh).Vat == VatTreatment.StandardThenSmallBusiness
                        ),
                ]
            ),
            Comparison.Finding(
                "Income tax pays exactly when deductions exceed revenue",
                [
                    .. cases
                        .Chunk(2)
                        .Select(pair =>
                            pair[0].PerKwh.LpoeEurPerKwh > pair[1].PerKwh.LpoeEurPerKwh
                            == Discounted(pair[0].Value, year =>
                                year.CostsEur + year.DepreciationEur - year.PayEur - year.OwnUseEur
                            ) > 0
                        ),
                ]
            ),
            Comparison.Finding(
                "LPOE reacts most to price, investment and yield",
                elasticities.ConvertAll(all => all.Take(3).All(top => Strongest.Contains(top.Input)))
            ),
            Comparison.Finding(
                "LPOE reacts to fade less than a tenth as much as to price",
                elasticities.ConvertAll(all =>
                    Math.Abs(all.Single(one => one.Input == "pvDegradation").OfLpoe)
                    < all.Single(one => one.Input == "electricityPrice").OfLpoe / 10
                )
            ),
        ];
    }
}
