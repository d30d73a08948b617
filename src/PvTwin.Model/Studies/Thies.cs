using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>
/// Thies 2022, for a family in Bonn. Its hourly series and its inflation path are not at hand, so its NPV can only be
/// compared, and not held to a tolerance.
/// </summary>
internal static class Thies
{
    // The summary's "Main inputs and assumptions", and table 2. The irradiation is that in the modules' plane.
    private const double ModuleWp = 395;
    private const double IrradiationKwhPerM2 = 1223.08;
    private const double SystemLosses = 0.1502;
    private const double LoadKwh = 3519.4;
    private const decimal FeedInEurPerKwh = 0.082m;
    private const decimal GrantEurPerKwp = 100;
    private const decimal DismantlingEur = 1729.22m;
    private const double CostOfEquity = 0.0277;

    // The ends of the range that the summary gives. PvTwin takes the high one for 2023 and the low one otherwise.
    private const double LowInflation = 0.018;
    private const double HighInflation = 0.055;

    // Section 3.2.1. Eq. 1 misprints the price per kWp as 1,393.93; table 1 follows from this one.
    private const decimal FixedPriceEur = 3854.28m;
    private const decimal PriceEurPerKwp = 1392.93m;
    private const decimal UpkeepEurPerKwp = 26;

    // Section 3.2.2 and table 14: the prices of September 2022, and the share of a wholesale change that is passed on.
    private const double StartRetailEurPerKwh = 0.66;
    private const double StartWholesaleEurPerMwh = 382.18;
    private const double PassThroughShare = 0.53;
    private const int FirstFuturesYear = 2023;

    // The results: the summary's range of retail prices, and tables 1, 4 and 5 for the best system.
    private const double RetailIn2023EurPerKwh = 0.85;
    private const double RetailIn2032EurPerKwh = 0.42;
    private const int BestModules = 10;
    private const double BestKwp = 3.95;
    private const decimal BestPriceEur = 9356.34m;
    private const double BestNpvEur = 5535.93;
    private const double BestSelfSufficiencyPct = 46;
    private const double LoanGainEur = 193.10;

    private const int MaxModulesTried = 30;
    private const double RetailToleranceEurPerKwh = 0.005;
    private const double ToleranceEur = 0.02;

    private static readonly DateOnly Start = new(2022, 9, 22);
    private static readonly Site Bonn = new() { Latitude = 50.73, Longitude = 7.1 };

    /// <summary>The loan of section 3.2.5.</summary>
    private static readonly LoanTerms Loan = new(Share: 0.75, InterestRate: 0.0223, Years: 10);

    /// <summary>Table 14: the mean of base and peak load futures, for 2023 to 2032.</summary>
    private static readonly double[] FuturesEurPerMwh =
    [
        589.67,
        290.00,
        226.67,
        182.91,
        154.55,
        137.05,
        125.79,
        123.85,
        122.28,
        120.57,
    ];

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var planned = StudySystems.Planned(Facts(), published, Rules.Thies);
        var rankedWithEquity = Sizing.Of(planned, Request(loan: null));
        var rankedWithLoan = Sizing.Of(planned, Request(Loan));
        var withEquity = rankedWithEquity.Single(system => system.Modules == BestModules);
        var withLoan = rankedWithLoan.Single(system => system.Modules == BestModules);

        Figure[] retailPrices =
        [
            new("2023", RetailIn2023EurPerKwh, RetailEurPerKwh(FuturesEurPerMwh[0])),
            new("2032", RetailIn2032EurPerKwh, RetailEurPerKwh(FuturesEurPerMwh[^1])),
        ];
        var price = new Figure("table 1", (double)BestPriceEur, withEquity.InvestmentEur);
        var loanGain = new Figure("10 modules", LoanGainEur, withLoan.NpvEur - withEquity.NpvEur);
        var npv = new Figure("10 modules, 75 % debt", BestNpvEur, withLoan.NpvEur);
        var selfSufficiency = new Figure(
            "10 modules",
            BestSelfSufficiencyPct,
            Figure.Percent(withEquity.SelfSufficiency)
        );
        var bestModules = new Figure("75 % debt", BestModules, rankedWithLoan[0].Modules!.Value);

        return
        [
            new Comparison("Retail price from futures", "€/kWh", RetailToleranceEurPerKwh, retailPrices),
            new Comparison("Price of 10 modules", "€", ToleranceEur, [price]),
            new Comparison("Gain from a 75 % loan", "€", ToleranceEur, [loanGain]),
            Comparison.Reported("NPV on a synthetic year", "€", [npv]),
            Comparison.Reported("Self-sufficiency on that year", "%", [selfSufficiency]),
            Comparison.Reported("Best number of modules on that year", "modules", [bestModules]),
        ];
    }

    /// <summary>The thesis's best system, with a new tariff for each year that has a future.</summary>
    private static SystemFacts Facts()
    {
        var facts = SystemFacts.Of(Spec());
        foreach (var (index, futureEurPerMwh) in FuturesEurPerMwh.Index())
        {
            var tariff = new TariffChanged
            {
                EffectiveOn = Dates.NewYear(FirstFuturesYear + index),
                PriceEurPerKwh = (decimal)RetailEurPerKwh(futureEurPerMwh),
            };
            facts = facts.With(tariff);
        }

        return facts;
    }

    private static SystemSpec Spec() =>
        StudySystems.Spec(Start, Bonn, BestKwp, BestPriceEur) with
        {
            Pv = new PvSpec { YieldKwhPerKwp = IrradiationKwhPerM2 * (1 - SystemLosses) },
            Load = new LoadSpec { Profile = LoadProfile.FamilyAtHome },
            AnnualConsumptionKwh = LoadKwh,
            Tariff = new TariffSpec { PriceEurPerKwh = (decimal)StartRetailEurPerKwh },
            FeedInEurPerKwh = FeedInEurPerKwh,
            Assumptions = new AssumptionSpec
            {
                NominalDiscountRate = CostOfEquity,
                Inflation = LowInflation,
                InflationByYear = [new(FirstFuturesYear, HighInflation)],
                DismantlingEur = DismantlingEur,
            },
        };

    private static SizingRequest Request(LoanTerms? loan) =>
        new()
        {
            Modules = new ModuleRange(ModuleWp, From: 1, To: MaxModulesTried),
            PvPrices = [PriceOf(peakKwp: 1), PriceOf(peakKwp: 2)],
            OperatingCostEurPerKwp = UpkeepEurPerKwp,
            GrantEurPerKwp = GrantEurPerKwp,
            Loan = loan,
        };

    /// <summary>Eq. 1 is a straight line, so any two points give all of it.</summary>
    private static PvPrice PriceOf(int peakKwp) => new(peakKwp, FixedPriceEur + (peakKwp * PriceEurPerKwp));

    private static double RetailEurPerKwh(double futureEurPerMwh)
    {
        var wholesaleChange = (futureEurPerMwh / StartWholesaleEurPerMwh) - 1;
        return StartRetailEurPerKwh * (1 + (PassThroughShare * wholesaleChange));
    }
}
