using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Analyses;

/// <param name="NpvEur">At the earliest start that is compared, so that a later start bears the cost of waiting.</param>
/// <param name="SelfSufficiency">In the first year, as are the share and the generation.</param>
public sealed record SizedSystem(
    double PeakKwp,
    int? Modules,
    double BatteryUsableKwh,
    DateOnly StartOn,
    double InvestmentEur,
    double NpvEur,
    double? RealIrr,
    double? PaybackYears,
    double? DiscountedPaybackYears,
    double? LcoeEurPerKwh,
    double GenerationKwh,
    double? SelfSufficiency,
    double? SelfConsumptionShare
);

/// <summary>Ranks sizes and start dates on a house's own reference years.</summary>
public static class Sizing
{
    /// <returns>The best first.</returns>
    /// <exception cref="InvalidInputException">The request is past a limit, or the law has no rate for a candidate.</exception>
    public static IReadOnlyList<SizedSystem> Of(Projection projection, SizingRequest request)
    {
        request.Check();
        var (scenario, spec) = (projection.Scenario, projection.System.Spec);
        Require.That(scenario.IsSimulated, "yearlyEnergy", "cannot be sized. Leave it out.");
        List<(double Kwp, int? Modules)> sizes = request.Modules is { } range
            ?
            [
                .. Enumerable
                    .Range(range.From, range.To - range.From + 1)
                    .Select(count => (Math.Round(count * range.PeakWp / 1000, 6), (int?)count)),
            ]
            : [.. (request.PeakKwp ?? [spec.Arrays.Sum(array => array.PeakKwp)]).Select(kwp => (kwp, (int?)null))];
        var grid = sizes
            .SelectMany(size =>
                (request.BatteryUsableKwh ?? [spec.Battery?.UsableKwh ?? 0]).Select(kwh =>
                    (size.Kwp, size.Modules, Kwh: kwh)
                )
            )
            .ToList();
        var (starts, candidates) = (
            request.StartDates ?? [spec.CommissionedOn],
            new Candidates(scenario.System, request)
        );
        var results = starts.SelectMany(
            (start, index) =>
            {
                FieldRanges.CheckDay(start, projection.Today, $"startDates[{index}]");
                var systems = grid.ConvertAll(size => candidates.Of(size.Kwp, size.Kwh, start));
                var waiting = systems[0]
                    .Assumptions.Discounting.Factor(Dates.InYears(starts.Min()), Dates.InYears(start));
                return Simulate(scenario.House, systems, scenario.AsOf)
                    .Select(
                        (months, lane) =>
                            Describe(
                                Bookkeeping.Account(new PriceBook(systems[lane], scenario.AsOf), months, scenario.AsOf),
                                grid[lane].Modules,
                                waiting
                            )
                    );
            }
        );
        return
        [
            .. results
                .OrderByDescending(system =>
                    request.RankBy switch
                    {
                        RankBy.Irr => system.RealIrr ?? double.NegativeInfinity,
                        RankBy.Payback => -system.PaybackYears ?? double.NegativeInfinity,
                        _ => 0,
                    }
                )
                .ThenByDescending(system => system.NpvEur),
        ];
    }

    /// <summary>The monthly energy of systems that differ only in size and battery, side by side in vector lanes.</summary>
    internal static EnergyPeriod[][] Simulate(CalibratedHouse house, IReadOnlyList<PvSystem> systems, DateOnly asOf) =>
        LifeSimulation.RunCandidates(
            house,
            [.. systems.Select(house.PlantAsRated)],
            PeriodEdges.Of(systems[0], asOf),
            PriceWeights.Of(new PriceBook(systems[0], asOf))
        );

    private static SizedSystem Describe(Valuation value, int? modules, double waiting)
    {
        var (system, life) = (value.System, Summaries.Lifetime(value));
        var firstYear = value
            .Periods.Select(period => period.Energy)
            .TakeWhile(period => period.Middle < system.CommissionedOn.AddYears(1))
            .ToList();
        var flows = Summaries.Total(firstYear);
        return new SizedSystem(
            Math.Round(system.Hardware.PeakKwpOn(system.CommissionedOn), 6),
            modules,
            system.Spec.Battery?.UsableKwh ?? 0,
            system.CommissionedOn,
            Rounding.Eur(system.Hardware.Purchases[0].PvGrossEur + system.Hardware.Purchases[0].BatteryGrossEur),
            Rounding.Eur(value.NpvEur * waiting),
            life.RealIrr,
            life.PaybackYears,
            life.DiscountedPaybackYears,
            Rounding.Share(Levelising.Of(value)?.LcoeEurPerKwh),
            Math.Round(flows.Generation),
            Summaries.SelfSufficiency(flows),
            Summaries.SelfConsumptionShare(flows)
        );
    }
}
