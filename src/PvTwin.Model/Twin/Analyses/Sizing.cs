using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>Ranks sizes and start dates on a house's own reference years.</summary>
public static class Sizing
{
    private const int KwpDigits = 6;

    /// <returns>The best first.</returns>
    /// <exception cref="InvalidInputException">
    /// The request is past a limit, or the law has no rate for a candidate.
    /// </exception>
    public static IReadOnlyList<SizedSystem> Of(Projection projection, SizingRequest request)
    {
        SizingRequestCheck.Check(request);
        var scenario = projection.Scenario;
        Require.That(scenario.IsSimulated, "yearlyEnergy", SizingMessages.GivenEnergy());

        var sizes = SizesOf(request, scenario.System.Spec);
        var starts = request.StartDates ?? [scenario.System.CommissionedOn];
        var candidates = new Candidates(scenario.System, request);

        List<SizedSystem> results = [];
        foreach (var (index, start) in starts.Index())
        {
            FieldRanges.CheckDay(start, projection.Today, $"startDates[{index}]");
            var systems = sizes.ConvertAll(size => candidates.Of(size.PeakKwp, size.BatteryKwh, start));
            results.AddRange(Evaluate(scenario, systems, sizes, earliestStart: starts.Min()));
        }

        return Ranked(results, request.RankBy);
    }

    /// <summary>
    /// The monthly energy of systems that differ only in size and battery, simulated side by side in vector lanes.
    /// </summary>
    /// <returns>The periods of each system, in the order of <paramref name="systems"/>.</returns>
    internal static EnergyPeriod[][] Simulate(CalibratedHouse house, IReadOnlyList<PvSystem> systems, DateOnly asOf)
    {
        var plants = systems.Select(house.PlantAsRated).ToList();
        var edges = PeriodEdges.Of(systems[0], asOf);
        var weights = PriceWeights.Of(new PriceBook(systems[0], asOf));
        return LifeSimulation.RunCandidates(house, [.. plants], edges, weights);
    }

    /// <summary>Every size of PV with every size of battery.</summary>
    private static List<Size> SizesOf(SizingRequest request, SystemSpec own)
    {
        var batteriesKwh = request.BatteryUsableKwh ?? [own.Battery?.UsableKwh ?? 0];
        var sizes =
            from pv in PvSizesOf(request, own)
            from batteryKwh in batteriesKwh
            select pv with
            {
                BatteryKwh = batteryKwh,
            };
        return [.. sizes];
    }

    private static IEnumerable<Size> PvSizesOf(SizingRequest request, SystemSpec own)
    {
        if (request.Modules is { } range)
        {
            var counts = Enumerable.Range(range.From, range.To - range.From + 1);
            return counts.Select(count => new Size(
                Math.Round(count * range.PeakWp / UnitFactors.WattsPerKw, KwpDigits),
                count
            ));
        }

        var peaksKwp = request.PeakKwp ?? [own.Arrays.Sum(array => array.PeakKwp)];
        return peaksKwp.Select(peakKwp => new Size(peakKwp, Modules: null));
    }

    /// <param name="systems">One for each of <paramref name="sizes"/>, all with the same start.</param>
    private static IEnumerable<SizedSystem> Evaluate(
        Scenario scenario,
        List<PvSystem> systems,
        List<Size> sizes,
        DateOnly earliestStart
    )
    {
        var discounting = systems[0].Assumptions.Discounting;
        var waitingFactor = discounting.Factor(Dates.InYears(earliestStart), Dates.InYears(systems[0].CommissionedOn));

        foreach (var (index, months) in Simulate(scenario.House, systems, scenario.AsOf).Index())
        {
            var prices = new PriceBook(systems[index], scenario.AsOf);
            var valuation = Bookkeeping.Account(prices, months, scenario.AsOf);
            yield return Describe(valuation, sizes[index].Modules, waitingFactor);
        }
    }

    /// <param name="waitingFactor">Discounts from this system's start to the earliest that is compared.</param>
    private static SizedSystem Describe(Valuation valuation, int? modules, double waitingFactor)
    {
        var system = valuation.System;
        var life = Summaries.Lifetime(valuation);
        var purchase = system.Hardware.Purchases[0];

        var firstAnniversary = system.CommissionedOn.AddYears(1);
        var periods = valuation.Periods.Select(period => period.Energy);
        var firstYear = Summaries.Total(periods.TakeWhile(period => period.Middle < firstAnniversary).ToList());

        return new SizedSystem(
            PeakKwp: Math.Round(system.Hardware.PeakKwpOn(system.CommissionedOn), KwpDigits),
            Modules: modules,
            BatteryUsableKwh: system.Spec.Battery?.UsableKwh ?? 0,
            StartOn: system.CommissionedOn,
            InvestmentEur: Rounding.Eur(purchase.PvGrossEur + purchase.BatteryGrossEur),
            NpvEur: Rounding.Eur(valuation.NpvEur * waitingFactor),
            RealIrr: life.RealIrr,
            PaybackYears: life.PaybackYears,
            DiscountedPaybackYears: life.DiscountedPaybackYears,
            LcoeEurPerKwh: Rounding.Share(Levelising.Of(valuation)?.LcoeEurPerKwh),
            GenerationKwh: Math.Round(firstYear.Generation),
            SelfSufficiency: Summaries.SelfSufficiency(firstYear),
            SelfConsumptionShare: Summaries.SelfConsumptionShare(firstYear)
        );
    }

    /// <summary>A system without an IRR or a payback comes last in that ranking. The NPV settles ties.</summary>
    private static List<SizedSystem> Ranked(List<SizedSystem> systems, RankBy? rankBy)
    {
        var ranked = rankBy switch
        {
            RankBy.Irr => systems.OrderByDescending(system => system.RealIrr ?? double.NegativeInfinity),
            RankBy.Payback => systems.OrderBy(system => system.PaybackYears ?? double.PositiveInfinity),
            _ => systems.OrderByDescending(system => system.NpvEur),
        };
        return [.. ranked.ThenByDescending(system => system.NpvEur)];
    }

    /// <param name="Modules">Null where the size was given in kWp.</param>
    private sealed record Size(double PeakKwp, int? Modules, double BatteryKwh = 0);
}
