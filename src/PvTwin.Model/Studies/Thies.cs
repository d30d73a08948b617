using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Studies;

/// <summary>Thies 2022, for a family in Bonn. Its hourly series and its inflation path are not at hand, so its NPV can only be compared.</summary>
internal static class Thies
{
    private static readonly DateOnly Start = new(2022, 9, 22);

    /// <summary>Table 14: the mean of base and peak load futures in €/MWh, for 2023 to 2032.</summary>
    private static readonly double[] Futures =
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
        // The yield is 1,223.08 kWh/m² in the plane less 15.02 % of losses. Inflation stays within the thesis's 1.8 to 5.5 %.
        var spec = Study.Spec(Start, 50.73, 7.1, 3.95, 9356.34m) with
        {
            Pv = new PvSpec { YieldKwhPerKwp = 1223.08 * (1 - 0.1502) },
            Load = new LoadSpec { Profile = LoadProfile.FamilyAtHome },
            AnnualConsumptionKwh = 3519.4,
            Tariff = new TariffSpec { PriceEurPerKwh = 0.66m },
            FeedInEurPerKwh = 0.082m,
            Assumptions = new AssumptionSpec
            {
                NominalDiscountRate = 0.0277,
                Inflation = 0.018,
                InflationByYear = [new(2023, 0.055)],
                DismantlingEur = 1729.22m,
            },
        };
        var tariffs = Futures.Select(
            (future, index) =>
                new TariffChanged
                {
                    EffectiveOn = Dates.NewYear(2023 + index),
                    PriceEurPerKwh = (decimal)RetailEurPerKwh(future),
                }
        );
        var planned = Study.Planned(Study.Facts(spec, tariffs), published, Rules.Thies);
        var request = new SizingRequest
        {
            Modules = new ModuleRange(395, 1, 30),
            PvPrices = [new(1, 3854.28m + 1392.93m), new(2, 3854.28m + (2 * 1392.93m))],
            OperatingCostEurPerKwp = 26,
            GrantEurPerKwp = 100,
        };
        var (equity, indebted) = (
            Sizing.Of(planned, request),
            Sizing.Of(planned, request with { Loan = new LoanTerms(0.75, 0.0223, 10) })
        );
        var (own, borrowed) = (
            equity.Single(system => system.Modules == 10),
            indebted.Single(system => system.Modules == 10)
        );
        return
        [
            new(
                "Retail price from futures",
                "€/kWh",
                0.005,
                [new("2023", 0.85, RetailEurPerKwh(Futures[0])), new("2032", 0.42, RetailEurPerKwh(Futures[^1]))]
            ),
            new("Price of 10 modules", "€", 0.02, [new("table 1", 9356.34, own.InvestmentEur)]),
            new("Gain from a 75 % loan", "€", 0.02, [new("10 modules", 193.10, borrowed.NpvEur - own.NpvEur)]),
            new("NPV on a synthetic year", "€", null, [new("10 modules, 75 % debt", 5535.93, borrowed.NpvEur)]),
            new("Self-sufficiency on that year", "%", null, [new("10 modules", 46, 100 * own.SelfSufficiency!.Value)]),
            new(
                "Best number of modules on that year",
                "modules",
                null,
                [new("75 % debt", 10, indebted[0].Modules!.Value)]
            ),
        ];
    }

    /// <summary>53 % of the wholesale price's change since September 2022 reaches the household.</summary>
    private static double RetailEurPerKwh(double futureEurPerMwh) =>
        0.66 * (1 + (0.53 * ((futureEurPerMwh / 382.18) - 1)));
}
