using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Studies;

/// <summary>What one system gives with one generated load.</summary>
/// <param name="SelfSufficiency">The self-sufficiency in the first year.</param>
/// <param name="HealthAfter10Years">The share of its capacity that the battery has left; null without one.</param>
internal sealed record AnielloOutcome(double SelfSufficiency, double? HealthAfter10Years, double ReferenceNpvEur);

/// <summary>One of the four households of Aniello et al. 2021, with all of its systems.</summary>
internal sealed class AnielloHousehold(List<AnielloRow> rows, MarketData market)
{
    private const int HealthAgeYears = 10;

    /// <summary>
    /// The cases of table 5 that need a ledger of their own. Each ledger is then discounted at the three rates.
    /// </summary>
    private static readonly AnielloTerms[] LedgerCases =
    [
        .. from treatment in AnielloTerms.Treatments
        from inflation in AnielloTerms.InflationRates
        from taxRate in AnielloTerms.IncomeTaxRates
        from loanRate in AnielloTerms.LoanRates
        select treatment with
        {
            Inflation = inflation,
            IncomeTaxRate = taxRate,
            LoanRate = loanRate,
        },
    ];

    /// <summary>
    /// The prices by row, and then by ledger case. Prices do not depend on the load, so all loads share them.
    /// </summary>
    private readonly List<PriceBook[]> priceBooks = rows.ConvertAll(row => PriceBooksOf(row, market));

    /// <param name="seed">Which of the household's generated loads.</param>
    /// <returns>The outcome for each row.</returns>
    public AnielloOutcome[] Simulate(int seed)
    {
        var systems = rows.ConvertAll(row => SystemOf(row, seed));
        var house = Scenario.UnmeteredHouse(systems[0], AnielloTerms.Start);
        var monthsBySystem = Sizing.Simulate(house, systems, AnielloTerms.Start);
        return [.. monthsBySystem.Select((months, index) => OutcomeOf(systems[index], months, priceBooks[index]))];
    }

    private static PriceBook[] PriceBooksOf(AnielloRow row, MarketData market)
    {
        var systems = LedgerCases.Select(terms => new PvSystem(terms.Facts(row), market, Rules.Aniello));
        return [.. systems.Select(system => new PriceBook(system, asOf: default))];
    }

    private static AnielloOutcome OutcomeOf(PvSystem system, EnergyPeriod[] months, PriceBook[] books)
    {
        var years = EnergyPeriod.Joined(months, day => day.DayOfYear == 1);
        var firstYear = years[0].Flows;
        double? health = system.Hardware.Batteries is [var battery]
            ? years[HealthAgeYears].BatteryKwh / battery.Rated.CapacityKwh
            : null;

        // All 216 cases are valued, as in the paper, though only the reference case is compared.
        var npvsEur = Array.ConvertAll(books, prices => NpvsEurByDiscountRate(prices, years));
        var referenceLedger = Array.IndexOf(LedgerCases, AnielloTerms.Reference);
        var referenceRate = Array.IndexOf(AnielloTerms.RealDiscountRates, AnielloTerms.Reference.RealDiscountRate);

        return new AnielloOutcome(
            SelfSufficiency: firstYear.SelfConsumed / firstYear.Consumption,
            HealthAfter10Years: health,
            ReferenceNpvEur: npvsEur[referenceLedger][referenceRate]
        );
    }

    private static double[] NpvsEurByDiscountRate(PriceBook prices, List<EnergyPeriod> years)
    {
        var flows = Bookkeeping.AccountPeriods(prices, years, AnielloTerms.Start).Flows;
        var inflation = prices.System.Assumptions.Inflation;
        return Array.ConvertAll(AnielloTerms.RealDiscountRates, rate =>
            flows.PresentValueEur(new Discounting(inflation, rate, IsNominal: false))
        );
    }

    /// <summary>
    /// As in section 3.1.2, half the loads take their holiday in July, and a quarter have efficient devices. Loads come
    /// in pairs that have the same devices and differ in the holiday. Only the devices take effect, on the yearly
    /// consumption: see <see cref="SystemOf"/>.
    /// </summary>
    private static LoadSpec LoadOf(int seed)
    {
        var pair = seed / 2;
        return new LoadSpec
        {
            Holiday = seed % 2 == 0 ? Holiday.July : Holiday.December,
            Devices = pair % 4 == 0 ? Devices.Efficient : Devices.Mixed,
            Seed = seed,
        };
    }

    /// <summary>
    /// The row's system with the paper's yield, and with a yearly consumption drawn for the seed in place of the
    /// median.
    /// </summary>
    private PvSystem SystemOf(AnielloRow row, int seed)
    {
        var load = LoadOf(seed);

        // This overlay changes nothing: it reads only writable properties, and an anonymous object has none. So every
        // seed keeps the row's own load shape, and only the yearly consumption below differs.
        var withLoad = Overlay.Onto(AnielloTerms.Reference.Facts(row).Spec, new { Load = load });
        var profile = withLoad.Load!.Profile!.Value;
        var spec = withLoad with
        {
            AnnualConsumptionKwh = SyntheticLoad.DrawnKwh(profile, load.Devices!.Value, (ulong)seed),
            Pv = new PvSpec { YieldKwhPerKwp = row.EnergyKwh / row.PeakKwp },
        };
        return new PvSystem(SystemFacts.Of(spec), market, Rules.Aniello);
    }
}
