using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>One of the paper's fiscal and financial cases. The default is its reference case.</summary>
/// <param name="LoanRate">Null for equity.</param>
internal sealed record AnielloTerms(
    VatTreatment Vat = VatTreatment.StandardThenSmallBusiness,
    Depreciation Depreciation = Depreciation.Special,
    double Inflation = 0.02,
    decimal IncomeTaxRate = 0.42m,
    double RealDiscountRate = 0.02,
    double? LoanRate = null
)
{
    public static IReadOnlyList<AnielloTerms> Treatments { get; } =
    [
        .. from vat in Enum.GetValues<VatTreatment>()
        from method in new[] { Depreciation.Linear, Depreciation.Special }
        select new AnielloTerms(vat, method),
    ];

    public SystemFacts Facts(AnielloRow row, int standardVatYears = 6)
    {
        var start = new DateOnly(2020, 1, 1);
        var spec = Study.Spec(start, 51.46, 7.01, row.PeakKwp, row.PvEur) with
        {
            Battery =
                row.BatteryKwh == 0
                    ? null
                    : new BatterySpec
                    {
                        UsableKwh = row.BatteryKwh,
                        PowerKw =
                            row.BatteryKwh < 4 ? 3
                            : row.BatteryKwh < 7 ? 4.4
                            : 5,
                        MinStateOfCharge = 0.05,
                        MaxStateOfCharge = 0.95,
                    },
            Load = new LoadSpec { Profile = ProfileOf(row.Household) },
            AnnualConsumptionKwh = row.LoadKwh,
            Investment = new Investment { PvGrossEur = row.PvEur, BatteryGrossEur = row.BatteryEur },
            Tariff = new TariffSpec { PriceEurPerKwh = 0.2786m, BaseFeeEurPerMonth = 8.33m },
            FeedInEurPerKwh = 0.0987m,
            Tax = new TaxSpec
            {
                VatRegime = Vat == VatTreatment.SmallBusiness ? VatRegime.SmallBusiness : VatRegime.Standard,
                IncomeTaxRate = IncomeTaxRate,
                Depreciation = Depreciation,
            },
            Assumptions = new AssumptionSpec { Inflation = Inflation, RealDiscountRate = RealDiscountRate },
        };
        var facts = SystemFacts.Of(spec);
        if (Vat == VatTreatment.StandardThenSmallBusiness)
        {
            facts = facts.With(
                new VatRegimeChanged
                {
                    EffectiveOn = start.AddYears(standardVatYears),
                    VatRegime = VatRegime.SmallBusiness,
                }
            );
        }

        // The loan covers what is left after the VAT refund.
        var owedEur = (row.PvEur + row.BatteryEur) / (Vat == VatTreatment.SmallBusiness ? 1 : 1.19m);
        return LoanRate is { } rate
            ? facts.With(
                new LoanTaken
                {
                    EffectiveOn = start,
                    AmountEur = owedEur,
                    InterestRate = rate,
                    Years = 10,
                }
            )
            : facts;
    }

    private static LoadProfile ProfileOf(string household) =>
        household switch
        {
            "1a" => LoadProfile.WorkingFamily,
            "1b" => LoadProfile.FamilyAtHome,
            "2a" => LoadProfile.RetiredCouple,
            _ => LoadProfile.WorkingCouple,
        };
}
