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
    private const int Candidates = 32;

    private static readonly DateOnly Start = new(2020, 1, 1);

    private readonly List<PvSystem> systems =
    [
        .. Enumerable
            .Range(0, Candidates)
            .Select(index => new PvSystem(
                SystemFacts.Of(
                    new SystemSpec
                    {
                        Name = "Benchmark",
                        CommissionedOn = Start,
                        Site = new Site { Latitude = 51.46, Longitude = 7.01 },
                        Arrays = [new ArraySpec { PeakKwp = 4 + (index % 8) }],
                        Battery = new BatterySpec { UsableKwh = 3 * (1 + (index / 8)), Chemistry = Chemistry.Nmc },
                        Investment = new Investment { PvGrossEur = 12_000 },
                        Assumptions = new AssumptionSpec { LifeYears = 21 },
                    }
                ),
                BundledMarketData.Value
            )),
    ];

    private readonly CalibratedHouse house;

    public Simulation() => house = Scenario.UnmeteredHouse(systems[0], Start);

    [Benchmark(Baseline = true)]
    public object OneSystem() => Sizing.Simulate(house, systems[..1], Start);

    [Benchmark(OperationsPerInvoke = Candidates)]
    public object InASweep() => Sizing.Simulate(house, systems, Start);
}
