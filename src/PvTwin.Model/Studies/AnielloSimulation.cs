using PvTwin.Model.Finance;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Studies;

/// <summary>The whole study of Aniello et al. 2021 from synthetic weather and generated loads: each load with 20 systems in 216 cases.</summary>
internal static class AnielloSimulation
{
    public const int LoadsPerHousehold = 240;

    private static readonly double[] RealDiscountRates = [0, 0.01, 0.02];

    /// <summary>The cases that need a ledger of their own; each is then discounted at three rates.</summary>
    private static readonly AnielloTerms[] Ledgers =
    [
        .. from treatment in AnielloTerms.Treatments
        from inflation in new[] { 0.01, 0.02 }
        from tax in new[] { 0.2397m, 0.42m }
        from loan in new double?[] { null, 0.01, 0.03 }
        select treatment with
        {
            Inflation = inflation,
            IncomeTaxRate = tax,
            LoanRate = loan,
        },
    ];

    public static IReadOnlyList<Comparison> Compare(Published published, int loadsPerHousehold, Action<double> progress)
    {
        var (rows, done) = (published.Aniello, 0);
        var outcomes = rows.GroupBy(row => row.Household)
            .SelectMany(household =>
            {
                var systems = household.ToList();
                var books = systems.ConvertAll(row =>
                    Array.ConvertAll(Ledgers, terms => new PriceBook(
                        new PvSystem(terms.Facts(row), published.Market, Rules.Aniello),
                        default
                    ))
                );
                var byLoad = Enumerable
                    .Range(0, loadsPerHousehold)
                    .AsParallel()
                    .AsOrdered()
                    .Select(seed =>
                    {
                        var results = Run(systems, books, seed, published);
                        progress(Interlocked.Increment(ref done) / (4.0 * loadsPerHousehold));
                        return results;
                    })
                    .ToList();
                return systems.Select((row, index) => (Row: row, Loads: byLoad.ConvertAll(results => results[index])));
            })
            .ToList();

        static Figure Median(AnielloRow row, double value, IEnumerable<double> ours) =>
            new(row.Name, value, Statistics.Median(ours));
        var reference = (Array.IndexOf(Ledgers, new AnielloTerms()) * RealDiscountRates.Length) + 2;
        return
        [
            new(
                "Self-sufficiency from generated loads",
                "%",
                5,
                outcomes.ConvertAll(entry =>
                    Median(
                        entry.Row,
                        100 * entry.Row.SelfSufficiency,
                        entry.Loads.Select(load => 100 * load.SelfSufficiency)
                    )
                )
            ),
            new(
                "Capacity after 10 years from generated loads",
                "%",
                6,
                [
                    .. outcomes
                        .Where(entry => entry.Row.BatteryKwh > 0)
                        .Select(entry =>
                            Median(
                                entry.Row,
                                entry.Row.Capacity10YearsPct!.Value,
                                entry.Loads.Select(load => 100 * load.Health)
                            )
                        ),
                ]
            ),
            new(
                "NPV from generated loads",
                "€",
                null,
                outcomes.ConvertAll(entry =>
                    Median(entry.Row, entry.Row.NpvEur, entry.Loads.Select(load => load.NpvsEur[reference]))
                )
            ),
        ];
    }

    /// <summary>As in the paper, half the loads take their holiday in July, and a quarter have efficient devices.</summary>
    private static List<(double SelfSufficiency, double Health, double[] NpvsEur)> Run(
        List<AnielloRow> rows,
        List<PriceBook[]> books,
        int seed,
        Published published
    )
    {
        var load = new LoadSpec
        {
            Holiday = seed % 2 == 0 ? Holiday.July : Holiday.December,
            Devices = seed / 2 % 4 == 0 ? Devices.Efficient : Devices.Mixed,
            Seed = seed,
        };
        var systems = rows.ConvertAll(row =>
        {
            var spec = Overlay.Onto(new AnielloTerms().Facts(row).Spec, new { Load = load });
            return new PvSystem(
                SystemFacts.Of(
                    spec with
                    {
                        AnnualConsumptionKwh = SyntheticLoad.DrawnKwh(
                            spec.Load!.Profile!.Value,
                            load.Devices.Value,
                            (ulong)seed
                        ),
                        Pv = new PvSpec { YieldKwhPerKwp = row.EnergyKwh / row.PeakKwp },
                    }
                ),
                published.Market,
                Rules.Aniello
            );
        });
        var start = systems[0].CommissionedOn;
        return
        [
            .. Sizing
                .Simulate(Scenario.UnmeteredHouse(systems[0], start), systems, start)
                .Select(
                    (months, lane) =>
                    {
                        var (years, npvsEur) = (
                            EnergyPeriod.Joined(months, day => day.DayOfYear == 1),
                            new double[Ledgers.Length * RealDiscountRates.Length]
                        );
                        foreach (var (index, prices) in books[lane].Index())
                        {
                            var flows = Bookkeeping.AccountPeriods(prices, years, start).Flows;
                            for (var rate = 0; rate < RealDiscountRates.Length; rate++)
                            {
                                npvsEur[(index * RealDiscountRates.Length) + rate] = flows.PresentValueEur(
                                    new Discounting(
                                        prices.System.Assumptions.Inflation,
                                        RealDiscountRates[rate],
                                        IsNominal: false
                                    )
                                );
                            }
                        }

                        var health = systems[lane].Hardware.Batteries is [var battery]
                            ? years[10].BatteryKwh / battery.Rated.CapacityKwh
                            : 0;
                        return (years[0].Flows.SelfConsumed / years[0].Flows.Consumption, health, npvsEur);
                    }
                ),
        ];
    }
}
