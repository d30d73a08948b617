using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Research;

/// <summary>What one system's metered year gives when it is simulated again.</summary>
public sealed record Replay(
    double SelfConsumptionShare,
    double SelfSufficiency,
    double PeakFeedInShare,
    double CutShare
);

/// <param name="Baseline">With its own battery charging at once, and no cap beyond what the readings show.</param>
public sealed record ReplayPair(Replay Baseline, Replay Scenario, bool HasBattery = false);

/// <summary>What is supposed of every system in a study.</summary>
/// <param name="BatteryKwhPerMwh">Systems without a battery get one of this size per MWh of yearly load: 0.2 to 2, in steps of 0.2.</param>
/// <param name="Strategy">How all batteries charge; <c>selfConsumption</c> if left out.</param>
/// <param name="FeedInCap">The most that may be fed in, as a share of peak power: 0.3 to 1, in steps of 0.1.</param>
public sealed record CohortScenario(
    double? BatteryKwhPerMwh = null,
    BatteryStrategy? Strategy = null,
    double? FeedInCap = null
)
{
    /// <summary>The battery of Hirschburger and Weidlich 2020.</summary>
    private const double KwPerKwh = 0.6,
        RoundTripEfficiency = 0.94 * 0.94;

    private static readonly (Measure Measure, Func<Replay, double> Of)[] Measures =
    [
        (Measure.SelfConsumptionShare, replay => replay.SelfConsumptionShare),
        (Measure.SelfSufficiency, replay => replay.SelfSufficiency),
        (Measure.PeakFeedInShare, replay => replay.PeakFeedInShare),
        (Measure.CutShare, replay => replay.CutShare),
    ];

    /// <summary>The groups are <c>baseline</c>, <c>scenario</c>, and each system's <c>difference</c> between them.</summary>
    public IEnumerable<GroupRow> Table(IReadOnlyList<ReplayPair> systems)
    {
        var shown = SinglesOutAFew(systems) ? null : systems;
        return Measures.SelectMany(entry =>
            new[]
            {
                GroupRow.Of(Dimension.All, "baseline", entry.Measure, systems.Select(pair => entry.Of(pair.Baseline))),
                GroupRow.Of(Dimension.All, "scenario", entry.Measure, shown?.Select(pair => entry.Of(pair.Scenario))),
                GroupRow.Of(
                    Dimension.All,
                    "difference",
                    entry.Measure,
                    shown?.Select(pair => entry.Of(pair.Scenario) - entry.Of(pair.Baseline))
                ),
            }
        );
    }

    /// <summary>
    /// A new battery changes only the systems without one, and a strategy alone only those with one. The mean difference is then
    /// their total. A cap on top does not hide them, as a second study with the cap alone takes it off again.
    /// </summary>
    public bool SinglesOutAFew(IReadOnlyList<ReplayPair> systems) =>
        systems.Count(pair =>
            BatteryKwhPerMwh is not null ? !pair.HasBattery : Strategy == BatteryStrategy.LeastPeak && pair.HasBattery
        )
            is > 0
                and < RuleOfTen.MinSystems;

    /// <summary>Only fixed steps are taken: a cap moved finely would feel its way to the one home with the highest peak.</summary>
    public void Check()
    {
        static bool IsStep(double? value, double step, int least, int most) =>
            value is null
            || Enumerable.Range(least, most - least + 1).Any(count => Math.Abs((count * step) - value.Value) < 1e-12);
        Require.That(
            IsStep(BatteryKwhPerMwh, 0.2, 1, 10),
            "batteryKwhPerMwh",
            "must be one of 0.2, 0.4 and so on up to 2."
        );
        Require.That(IsStep(FeedInCap, 0.1, 3, 10), "feedInCap", "must be one of 0.3, 0.4 and so on up to 1.");
        Require.That(
            BatteryKwhPerMwh is not null || Strategy == BatteryStrategy.LeastPeak || FeedInCap is not null,
            "batteryKwhPerMwh",
            "is needed, or feedInCap, or the strategy leastPeak. Otherwise the scenario changes nothing."
        );
    }

    /// <returns>Null unless that year is metered in intervals.</returns>
    public ReplayPair? On(SystemState state, MarketData market, int year)
    {
        var system = new PvSystem(state.Facts, market);
        var past = Reconciler.Reconcile(system, SiteYear.Of(system), state.Readings, Dates.NewYear(year + 1));
        if (MeteredSpan.From(past, Dates.NewYear(year), needsIntervals: true) is not { } span)
        {
            return null;
        }

        List<ResidualLoad> residualLoads =
        [
            .. span.Days.SelectMany(span.On).Select(slot => ResidualLoad.WithoutBattery(slot.Flows)),
        ];
        var (middle, addedKwh) = (
            span.Days[span.Days.Count / 2],
            (BatteryKwhPerMwh ?? 0) * span.Total.Consumption / 1000
        );
        var supposed =
            middle.Battery.CapacityKwh > 0
                ? middle.Battery
                : new BatteryLimits(addedKwh, KwPerKwh * addedKwh, KwPerKwh * addedKwh, RoundTripEfficiency);
        var peakKwp = span.Days[^1].Equipment.PeakKwp;
        return new ReplayPair(
            new CohortScenario().Run(residualLoads, middle.Battery, peakKwp),
            Run(residualLoads, supposed, peakKwp),
            middle.Battery.CapacityKwh > 0
        );
    }

    private Replay Run(List<ResidualLoad> residualLoads, BatteryLimits battery, double peakKwp)
    {
        var (surplusKwh, deficitKwh) = (
            residualLoads.Select(slot => slot.Surplus).ToArray(),
            residualLoads.Select(slot => slot.Deficit).ToArray()
        );
        var state = default(BatteryState);
        var schedule =
            Strategy == BatteryStrategy.LeastPeak && battery.CapacityKwh > 0
                ? LeastPeak.Schedule(
                    surplusKwh,
                    deficitKwh,
                    battery,
                    LeastPeak.PeakKw(surplusKwh, deficitKwh, battery) + 1e-6
                )
                : residualLoads.Select(slot => state.Step(slot.Surplus, slot.Deficit, battery));
        var (fullKwh, spareKwh, boughtKwh, cutKwh, peakKwh) = (peakKwp * QuarterHours.Hours, 0.0, 0.0, 0.0, 0.0);
        var capKwh = FeedInCap < 1 ? FeedInCap.Value * fullKwh : double.PositiveInfinity;
        foreach (var (at, (chargeKwh, dischargeKwh)) in schedule.Index())
        {
            var spare = surplusKwh[at] - chargeKwh;
            (spareKwh, boughtKwh) = (spareKwh + spare, boughtKwh + deficitKwh[at] - dischargeKwh);
            (cutKwh, peakKwh) = (cutKwh + Math.Max(0, spare - capKwh), Math.Max(peakKwh, Math.Min(spare, capKwh)));
        }

        var (generationKwh, loadKwh) = (
            residualLoads.Sum(slot => slot.Generation),
            residualLoads.Sum(slot => slot.Consumption)
        );
        return new Replay(
            Math.Clamp(1 - (spareKwh / generationKwh), 0, 1),
            Math.Clamp(1 - (boughtKwh / loadKwh), 0, 1),
            peakKwh / fullKwh,
            cutKwh / generationKwh
        );
    }
}
