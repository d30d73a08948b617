using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>
/// One of the fiscal and financial cases of Aniello et al. 2021. The paper calls standard VAT "Rb" (Regelbesteuerung)
/// and the small-business scheme "Kur" (Kleinunternehmerregelung).
/// </summary>
/// <param name="LoanRate">The loan's interest rate; null for a purchase from equity.</param>
internal sealed record AnielloTerms(
    VatTreatment Vat = VatTreatment.StandardThenSmallBusiness,
    Depreciation Depreciation = Depreciation.Special,
    double Inflation = 0.02,
    decimal IncomeTaxRate = AnielloTerms.HighIncomeTaxRate,
    double RealDiscountRate = 0.02,
    double? LoanRate = null
)
{
    // Table 5.
    public const decimal LowIncomeTaxRate = 0.2397m;
    public const decimal HighIncomeTaxRate = 0.42m;
    public const double CheapLoanRate = 0.01;
    public const double DearLoanRate = 0.03;

    // Section 3.2.1.
    private const int LoanYears = 10;

    // Section 3.2.3.
    private const decimal RetailEurPerKwh = 0.2786m;
    private const decimal BaseFeeEurPerMonth = 8.33m;
    private const decimal FeedInEurPerKwh = 0.0987m;

    // Section 3.2.4.
    private const decimal VatRate = 0.19m;
    private const int StandardVatYears = 6;

    // Table 1 gives a depth of discharge of 90 %.
    private const double MinStateOfCharge = 0.05;
    private const double MaxStateOfCharge = 0.95;

    private static readonly Site Essen = new() { Latitude = 51.46, Longitude = 7.01 };

    public static DateOnly Start { get; } = new(2020, 1, 1);

    /// <summary>The paper's reference case, that of table 12.</summary>
    public static AnielloTerms Reference { get; } = new();

    public static decimal[] IncomeTaxRates { get; } = [LowIncomeTaxRate, HighIncomeTaxRate];

    public static double[] InflationRates { get; } = [0.01, 0.02];

    public static double[] RealDiscountRates { get; } = [0, 0.01, 0.02];

    public static double?[] LoanRates { get; } = [null, CheapLoanRate, DearLoanRate];

    /// <summary>Table 4: three VAT treatments, each with two methods of depreciation.</summary>
    public static IReadOnlyList<AnielloTerms> Treatments { get; } =
    [
        .. from vat in Enum.GetValues<VatTreatment>()
        from depreciation in new[] { Depreciation.Linear, Depreciation.Special }
        select new AnielloTerms(vat, depreciation),
    ];

    private bool StartsWithStandardVat => Vat != VatTreatment.SmallBusiness;

    /// <summary>A row's system under these terms.</summary>
    /// <param name="standardVatYears">The years before the switch, for the treatment that has one.</param>
    public SystemFacts Facts(AnielloRow row, int standardVatYears = StandardVatYears)
    {
        var facts = SystemFacts.Of(SpecOf(row));
        if (Vat == VatTreatment.StandardThenSmallBusiness)
        {
            var switchOn = Start.AddYears(standardVatYears);
            facts = facts.With(new VatRegimeChanged { EffectiveOn = switchOn, VatRegime = VatRegime.SmallBusiness });
        }

        return LoanRate is { } rate ? facts.With(LoanFor(row, rate)) : facts;
    }

    private static BatterySpec? BatteryOf(AnielloRow row)
    {
        if (row.BatteryKwh == 0)
        {
            return null;
        }

        return new BatterySpec
        {
            UsableKwh = row.BatteryKwh,
            PowerKw = BatteryKw(row.BatteryKwh),
            MinStateOfCharge = MinStateOfCharge,
            MaxStateOfCharge = MaxStateOfCharge,
        };
    }

    /// <summary>
    /// The power from the paper's footnote 18, for the batteries of 3.3 kWh, of 6.5 kWh, and of 9.8 and 13.1 kWh.
    /// </summary>
    private static double BatteryKw(double batteryKwh) =>
        batteryKwh switch
        {
            < 4 => 3,
            < 7 => 4.4,
            _ => 5,
        };

    /// <summary>The four households of section 3.1.2.</summary>
    private static LoadProfile ProfileOf(string household) =>
        household switch
        {
            "1a" => LoadProfile.WorkingFamily,
            "1b" => LoadProfile.FamilyAtHome,
            "2a" => LoadProfile.RetiredCouple,
            _ => LoadProfile.WorkingCouple,
        };

    private SystemSpec SpecOf(AnielloRow row) =>
        StudySystems.Spec(Start, Essen, row.PeakKwp, row.PvEur) with
        {
            Battery = BatteryOf(row),
            Load = new LoadSpec { Profile = ProfileOf(row.Household) },
            AnnualConsumptionKwh = row.LoadKwh,
            Investment = new Investment { PvGrossEur = row.PvEur, BatteryGrossEur = row.BatteryEur },
            Tariff = new TariffSpec { PriceEurPerKwh = RetailEurPerKwh, BaseFeeEurPerMonth = BaseFeeEurPerMonth },
            FeedInEurPerKwh = FeedInEurPerKwh,
            Tax = new TaxSpec
            {
                VatRegime = StartsWithStandardVat ? VatRegime.Standard : VatRegime.SmallBusiness,
                IncomeTaxRate = IncomeTaxRate,
                Depreciation = Depreciation,
            },
            Assumptions = new AssumptionSpec { Inflation = Inflation, RealDiscountRate = RealDiscountRate },
        };

    /// <summary>The loan covers what is left to pay after any VAT refund.</summary>
    private LoanTaken LoanFor(AnielloRow row, double interestRate)
    {
        var grossEur = row.PvEur + row.BatteryEur;
        return new LoanTaken
        {
            EffectiveOn = Start,
            AmountEur = StartsWithStandardVat ? grossEur / (1 + VatRate) : grossEur,
            InterestRate = interestRate,
            Years = LoanYears,
        };
    }
}
