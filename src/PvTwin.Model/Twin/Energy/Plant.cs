using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Learning;

namespace PvTwin.Model.Twin.Energy;

/// <summary>The equipment on one day.</summary>
/// <param name="PvLevelKwh">What the arrays, at their age, would yield in the typical year. Real yields scale with it.</param>
/// <param name="Battery">Null without one.</param>
internal readonly record struct Equipment(
    double PeakKwp,
    double PvLevelKwh,
    Setup Setup,
    InstalledBattery? Battery,
    double ExportCapKw
)
{
    /// <summary>Whether the meters would have shown the same for both, whatever is assumed of their ageing.</summary>
    public bool IsSameAs(in Equipment other) =>
        PeakKwp == other.PeakKwp
        && Battery?.Rated == other.Battery?.Rated
        && ExportCapKw >= other.ExportCapKw
        && (Setup.ExtraKwhPerYear, Setup.IsFullFeedIn) == (other.Setup.ExtraKwhPerYear, other.Setup.IsFullFeedIn);
}

/// <summary>A local day. It includes <c>FromSlot</c> and excludes <c>ToSlot</c>.</summary>
/// <param name="Battery">Its limits at a typical number of cycles for its age.</param>
internal sealed record PlantDay(DateOnly Date, int FromSlot, int ToSlot, Equipment Equipment, BatteryLimits Battery);

/// <summary>What the meters showed that the facts do not say.</summary>
/// <param name="LastDischargeOn">The last day on which the battery worked.</param>
/// <param name="IsUncapped">Whether export has passed the statutory cap, which is then taken as lifted or replaced by remote control.</param>
/// <param name="PvDegradationPerYear">Null where the readings are too short to tell.</param>
/// <param name="EffectiveShare">That of the latest battery. It may be down to the house, so it holds for any supposed battery too.</param>
internal readonly record struct Observed(
    DateOnly? LastDischargeOn,
    bool IsUncapped,
    IReadOnlyList<BatteryFit>? Batteries = null,
    double? PvDegradationPerYear = null,
    double? EffectiveShare = null
);

/// <summary>A system's hardware as it ages.</summary>
internal sealed class Plant
{
    private readonly (DateOnly From, double PeakKwp, double NewKwh)[] inverters;
    private readonly Timeline<Setup> setups;
    private readonly Timeline<double> statutoryCapKw = new(double.PositiveInfinity);
    private readonly Dictionary<InstalledBattery, (FadeCurve Fade, BatteryFit? Fit, BatteryLimits Limits)> batteries =
        new(ReferenceEqualityComparer.Instance);

    public Plant(PvSystem system, Surroundings surroundings, Observed observed = default)
    {
        (System, Surroundings) = (system, surroundings);
        IsDegradationFitted =
            observed.PvDegradationPerYear is not null && system.Spec.Assumptions?.PvDegradationPerYear is null;
        PvDegradationPerYear = IsDegradationFitted
            ? observed.PvDegradationPerYear!.Value
            : system.Assumptions.PvDegradationPerYear;
        var groups = system
            .Hardware.Arrays.GroupBy(array => array.From)
            .Select(group =>
                (
                    From: group.Key,
                    PeakKwp: group.Sum(array => array.PeakKwp),
                    Yield: surroundings.Yield([.. group], system.Assumptions.PvLosses)
                )
            )
            .ToList();
        var scale = system.Factors.Yield * (system.Spec.Pv?.YieldKwhPerKwp / groups[0].Yield.Sum ?? 1);
        inverters =
        [
            .. groups.Select(group =>
                (group.From, group.PeakKwp, Math.Max(1e-3, scale * group.PeakKwp * group.Yield.Sum))
            ),
        ];

        Setup SetupOn(DateOnly day) =>
            surroundings.SetupOf(
                [.. groups.Where(group => group.From <= day).Select(group => (group.Yield.KwhPerKwp, group.PeakKwp))],
                [.. system.Hardware.Consumers.Where(consumer => consumer.From <= day)],
                system.Modes.On(day) == FeedInMode.Full
            );
        setups = new(SetupOn(system.CommissionedOn));
        foreach (
            var fact in system.Events.Where(fact =>
                fact is ArrayAdded or ConsumerAdded or FeedInModeChanged && fact.EffectiveOn > system.CommissionedOn
            )
        )
        {
            setups.Add(fact.EffectiveOn, SetupOn(fact.EffectiveOn));
        }

        foreach (var group in groups.Where(_ => system.Rules.IsLaw && !observed.IsUncapped))
        {
            var shares = system
                .Hardware.Arrays.Where(array => array.From <= group.From)
                .Select(array =>
                    (array.PeakKwp, Share: FeedInLaw.CapShare(system.Market, array.RulesOn, array.SizeKwp))
                )
                .ToList();
            statutoryCapKw.Add(
                group.From,
                shares.Exists(array => array.Share < 1)
                    ? shares.Sum(array => array.PeakKwp * array.Share)
                    : double.PositiveInfinity
            );
        }

        foreach (var battery in system.Hardware.Batteries)
        {
            // What was fitted holds for the battery that the meters saw, not for another that a what-if puts in its place.
            var fit = observed.Batteries?.LastOrDefault(known =>
                (known.Battery.From, known.Battery.Spec.UsableKwh) == (battery.From, battery.Spec.UsableKwh)
            );
            var estimates = fit?.Estimates ?? [];
            batteries[battery] = (
                new FadeCurve(
                    system.Assumptions.AgeingOf(battery.Spec),
                    battery.Measured.Concat(estimates.Select(estimate => estimate.Point)),
                    Dates.YearsBetween(battery.From, observed.LastDischargeOn ?? battery.From),
                    [.. estimates.SelectMany(estimate => estimate.Swings)]
                ),
                fit,
                fit?.LimitsFor(battery.Rated)
                    ?? battery.Rated with
                    {
                        CapacityKwh = battery.Rated.CapacityKwh * (observed.EffectiveShare ?? 1),
                    }
            );
        }
    }

    public PvSystem System { get; }

    public Surroundings Surroundings { get; }

    /// <summary>The owner's figure if there is one, else what the readings show, else the default.</summary>
    public double PvDegradationPerYear { get; }

    public bool IsDegradationFitted { get; }

    /// <summary>Whether its batteries follow their data sheets, in metered time too.</summary>
    public bool IsAsRated { get; init; }

    public FadeCurve FadeOf(InstalledBattery battery) => batteries[battery].Fade;

    public BatteryFit? FitOf(InstalledBattery battery) => batteries[battery].Fit;

    /// <summary>At full health.</summary>
    public BatteryLimits LimitsOf(InstalledBattery battery) => batteries[battery].Limits;

    public Equipment On(DateOnly day)
    {
        var (peakKwp, levelKwh, assumed) = (0.0, 0.0, System.Assumptions);
        foreach (var inverter in inverters)
        {
            if (inverter.From <= day)
            {
                // A study ages its modules in whole years.
                var age =
                    Dates.YearsBetween(inverter.From, day) is var years && System.Rules.IsLaw
                        ? years
                        : Math.Floor(years);
                peakKwp += inverter.PeakKwp;
                levelKwh +=
                    inverter.NewKwh
                    * (
                        assumed.PvFirstYearDegradation is { } first
                            ? (1 - (first * Math.Min(age, 1)))
                                * Math.Pow(1 - PvDegradationPerYear, Math.Max(age - 1, 0))
                            : Math.Pow(1 - PvDegradationPerYear, age)
                    );
            }
        }

        var battery = System.Hardware.BatteryOn(day) is var index and >= 0 ? System.Hardware.Batteries[index] : null;
        var capKw = (
            System.GivenCaps.On(day) ?? (battery is null && !System.Rules.IsLaw ? System.Rules.CapWithoutBattery : null)
        ) switch
        {
            { } share => share < 1 ? share * peakKwp : double.PositiveInfinity,
            null => day >= System.ControlUnitOn ? double.PositiveInfinity : statutoryCapKw.On(day),
        };
        return new Equipment(
            peakKwp,
            levelKwh * (System.Factors.YieldByMonth?.GetValueOrDefault(Dates.FirstOfMonth(day), 1) ?? 1),
            setups.On(day),
            battery,
            capKw
        );
    }

    /// <summary>What the battery can do on a day, after that many cycles.</summary>
    public BatteryLimits LimitsOn(DateOnly day, InstalledBattery? battery, double cycles) =>
        battery is not null && LimitsOf(battery) is var limits
            ? limits with
            {
                CapacityKwh =
                    limits.CapacityKwh * FadeOf(battery).HealthAt(Dates.YearsBetween(battery.From, day), cycles),
            }
            : default;

    /// <summary>The days from commissioning up to <paramref name="to"/>, excluded, each with its quarter-hours.</summary>
    public IEnumerable<PlantDay> DaysUntil(DateOnly to)
    {
        var fromSlot = SlotOf(System.CommissionedOn);
        for (var day = System.CommissionedOn; day < to; day = day.AddDays(1))
        {
            var (toSlot, equipment) = (SlotOf(day.AddDays(1)), On(day));
            var cycles = FadeCurve.TypicalCyclesPerYear * Dates.YearsBetween(equipment.Battery?.From ?? day, day);
            yield return new PlantDay(day, fromSlot, toSlot, equipment, LimitsOn(day, equipment.Battery, cycles));
            fromSlot = toSlot;
        }
    }

    public int SlotOf(DateOnly day) => QuarterHours.Nearest(System.Calendar.StartOf(day));
}
