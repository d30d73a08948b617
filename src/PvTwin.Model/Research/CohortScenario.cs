using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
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
/// <param name="BatteryKwhPerMwh">
/// Systems without a battery get one of this size per MWh of yearly load: 0.2 to 2, in steps of 0.2.
/// </param>
/// <param name="Strategy">How all batteries charge; <c>selfConsumption</c> if left out.</param>
/// <param name="FeedInCap">The most that may be fed in, as a share of peak power: 0.3 to 1, in steps of 0.1.</param>
public sealed record CohortScenario(
    double? BatteryKwhPerMwh = null,
    BatteryStrategy? Strategy = null,
    double? FeedInCap = null
)
{
    // The battery that is added is that of Hirschburger and Weidlich 2020, table 1.
    private const double BatteryKwPerKwh = 0.6;
    private const double OneWayEfficiency = 0.94;

    /// <summary>What rounding may leave between a given value and the step that it means.</summary>
    private const double StepTolerance = 1e-12;

    private static readonly double[] BatterySteps = [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2];
    private static readonly double[] CapSteps = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

    private static readonly MeasureOf<Replay>[] Measures =
    [
        new(Measure.SelfConsumptionShare, replay => replay.SelfConsumptionShare),
        new(Measure.SelfSufficiency, replay => replay.SelfSufficiency),
        new(Measure.PeakFeedInShare, replay => replay.PeakFeedInShare),
        new(Measure.CutShare, replay => replay.CutShare),
    ];

    private bool ShavesPeaks => Strategy == BatteryStrategy.LeastPeak;

    /// <summary>
    /// The groups are <c>baseline</c>, <c>scenario</c>, and each system's <c>difference</c> between them.
    /// </summary>
    public IEnumerable<GroupRow> Table(IReadOnlyList<ReplayPair> systems)
    {
        var shown = SinglesOutAFew(systems) ? null : systems;
        foreach (var (measure, valueOf) in Measures)
        {
            var baselines = systems.Select(pair => valueOf(pair.Baseline));
            var scenarios = shown?.Select(pair => valueOf(pair.Scenario));
            var differences = shown?.Select(pair => valueOf(pair.Scenario) - valueOf(pair.Baseline));

            yield return GroupRow.Of(Dimension.All, "baseline", measure, baselines);
            yield return GroupRow.Of(Dimension.All, "scenario", measure, scenarios);
            yield return GroupRow.Of(Dimension.All, "difference", measure, differences);
        }
    }

    /// <summary>
    /// Whether the scenario changes only a few systems, whose total the mean difference would then give away. A new
    /// battery changes only the systems without one, and a strategy alone only those with one. A cap on top does not
    /// hide them, as a second study with the cap alone takes it off again.
    /// </summary>
    public bool SinglesOutAFew(IReadOnlyList<ReplayPair> systems)
    {
        var withBattery = systems.Count(pair => pair.HasBattery);
        if (BatteryKwhPerMwh is not null)
        {
            return RuleOfTen.IsAFew(systems.Count - withBattery);
        }

        return ShavesPeaks && RuleOfTen.IsAFew(withBattery);
    }

    /// <summary>
    /// Only fixed steps are allowed. By moving a cap in small steps, one could find the highest peak of a single home.
    /// </summary>
    public void Check()
    {
        Require.That(
            IsAbsentOrAmong(BatteryKwhPerMwh, BatterySteps),
            "batteryKwhPerMwh",
            ResearchMessages.BatteryStep()
        );
        Require.That(IsAbsentOrAmong(FeedInCap, CapSteps), "feedInCap", ResearchMessages.CapStep());

        var changesSomething = BatteryKwhPerMwh is not null || ShavesPeaks || FeedInCap is not null;
        Require.That(changesSomething, "batteryKwhPerMwh", ResearchMessages.ChangesNothing());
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

        var ownBattery = span.Days[span.Days.Count / 2].Battery;
        var hasBattery = ownBattery.CapacityKwh > 0;
        var scenarioBattery = hasBattery ? ownBattery : AddedBattery(span.Total.Consumption);

        var replayer = Replayer.Of(span);
        return new ReplayPair(
            Baseline: replayer.Run(ownBattery, shavesPeaks: false, feedInCap: null),
            Scenario: replayer.Run(scenarioBattery, ShavesPeaks, FeedInCap),
            hasBattery
        );
    }

    private static bool IsAbsentOrAmong(double? value, double[] steps) =>
        value is null || Array.Exists(steps, step => Math.Abs(step - value.Value) < StepTolerance);

    /// <summary>The battery that a system without one gets. It has no capacity if the scenario adds none.</summary>
    private BatteryLimits AddedBattery(double yearlyLoadKwh)
    {
        var capacityKwh = (BatteryKwhPerMwh ?? 0) * yearlyLoadKwh / SystemYear.KwhPerMwh;
        var powerKw = BatteryKwPerKwh * capacityKwh;
        return new BatteryLimits(
            capacityKwh,
            ChargeKw: powerKw,
            DischargeKw: powerKw,
            OneWayEfficiency * OneWayEfficiency
        );
    }
}
