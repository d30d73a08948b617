using BenchmarkDotNet.Attributes;
using PvTwin.Formats.Market;
using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Benchmarks;

/// <summary>
/// 21 years at 15 minutes, with ageing modules and a battery that ages by its cycles. Times are for each system.
/// </summary>
public class Simulation
{
    private const int PvSizes = 8;
    private const int BatterySizes = 4;
    private const int SmallestPvKwp = 4;
    private const int BatteryStepKwh = 3;

    private static readonly DateOnly Start = new(2020, 1, 1);

    private readonly List<PvSystem> candidates = [.. Candidates()];
    private readonly CalibratedHouse house;

    public Simulation() => house = Scenario.UnmeteredHouse(candidates[0], Start);

    [Benchmark(Baseline = true)]
    public object OneSystem() => Sizing.Simulate(house, candidates[..1], Start);

    [Benchmark(OperationsPerInvoke = PvSizes * BatterySizes)]
    public object InASweep() => Sizing.Simulate(house, candidates, Start);

    private static IEnumerable<PvSystem> Candidates() =>
        from batterySteps in Enumerable.Range(1, BatterySizes)
        from peakKwp in Enumerable.Range(SmallestPvKwp, PvSizes)
        select Candidate(peakKwp, batteryKwh: batterySteps * BatteryStepKwh);

    private static PvSystem Candidate(double peakKwp, double batteryKwh)
    {
        var spec = new SystemSpec
        {
            Name = "Benchmark",
            CommissionedOn = Start,
            Site = new Site { Latitude = 51.46, Longitude = 7.01 },
            Arrays = [new ArraySpec { PeakKwp = peakKwp }],
            Battery = new BatterySpec { UsableKwh = batteryKwh, Chemistry = Chemistry.Nmc },
            Investment = new Investment { PvGrossEur = 12_000 },
            Assumptions = new AssumptionSpec { LifeYears = 21 },
        };
        return new PvSystem(SystemFacts.Of(spec), BundledMarketData.Value);
    }
}
