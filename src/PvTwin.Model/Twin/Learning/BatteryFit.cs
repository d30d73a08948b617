using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Learning;

/// <summary>A battery's capacity in one calendar month.</summary>
/// <param name="From">The first of the month, or the day of installation.</param>
/// <param name="Swings">What each deep discharge says alone.</param>
internal sealed record CapacityEstimate(DateOnly From, HealthPoint Point, IReadOnlyList<HealthPoint> Swings);

/// <summary>
/// What the readings say of one battery. A month's capacity rests on that month and on the losses of the year up to it, so later
/// readings never change it. The thresholds are PvTwin's own choice.
/// </summary>
internal sealed class BatteryFit
{
    /// <summary>In a shallower swing, the rounding of the state of charge outweighs a year's fade.</summary>
    private const double MinDepth = 0.2;

    private const int MinSwings = 3,
        MinStops = 5;

    /// <summary>What is in the battery at either end is small against this many cycles.</summary>
    private const double MinCyclesForEfficiency = 30;

    private readonly MeteredPast past;
    private readonly BatteryLosses rated;
    private readonly BatteryLimits limits;
    private readonly Swings swings;
    private readonly List<CapacityEstimate> estimates = [];

    /// <summary>The months in which the battery worked, the latest last.</summary>
    private readonly List<Month> worked = [];

    /// <param name="statesOfCharge">For the slots of the past's series.</param>
    public BatteryFit(MeteredPast past, float[] statesOfCharge, InstalledBattery battery)
    {
        (this.past, Battery, rated, swings) = (
            past,
            battery,
            BatteryLosses.Of(battery.Rated),
            new Swings(past, statesOfCharge, battery)
        );
        var days = past
            .MeteredDays.Select(metered => metered.Day)
            .Where(day => ReferenceEquals(day.Equipment.Battery, battery))
            .ToList();
        foreach (var month in days.GroupBy(day => Dates.NextMonth(day.Date)))
        {
            Read([.. month]);
        }

        var year = worked.TakeLast(12).ToList();
        var (losses, flows) = (Losses(), year.Aggregate(default(Swing), (sum, month) => sum + month.Flows));
        StandbyKw = losses?.StandbyKw;
        RoundTripEfficiency = losses?.RoundTripEfficiency
            ?? (
                flows.DischargeKwh < MinCyclesForEfficiency * battery.Spec.UsableKwh
                    ? null
                    : BatteryLosses.PlausibleEfficiency(
                        flows.DischargeKwh / (flows.ChargeKwh - (rated.StandbyKw * flows.Hours))
                    )
            );
        var top = battery.Spec.MaxStateOfCharge ?? 1;
        List<double> stops = [.. year.SelectMany(month => month.Stops).Where(state => state <= top - MinDepth)];

        // A battery that is barred from feeding a car stops anywhere. A level that it often goes below is no reserve.
        double[] ends =
        [
            .. year.SelectMany(month => month.Deep)
                .Select(swing => (double)swings.StateOfChargeAfter(swing.EndSlot))
                .Order(),
        ];
        Reserve = stops.Count < MinStops ? null : Math.Min(Statistics.Median(stops), Statistics.Quantile(ends, 0.25));

        // The dispatch draws the standby from the battery, so it needs the energy that drained away unmetered on top of what was delivered.
        var withDrain = losses is { } fitted
            ? Statistics.Median(
                year.SelectMany(month => month.Deep)
                    .Where(swing => swing.DeliveredKwh(fitted) > 0)
                    .Select(swing => -swing.GainKwh(fitted) / swing.DeliveredKwh(fitted))
                    .DefaultIfEmpty(1)
            )
            : 1;
        limits = battery.Rated with
        {
            CapacityKwh = withDrain * (battery.Spec.UsableKwh * (top - Reserve) ?? battery.Rated.CapacityKwh),
            RoundTripEfficiency = RoundTripEfficiency ?? rated.RoundTripEfficiency,
            StandbyKw = StandbyKw ?? rated.StandbyKw,
        };
        EffectiveShare = estimates.Count == 0 && Reserve is null ? ReplayMatch.Share(past, days, limits) : null;
        limits = limits with { CapacityKwh = limits.CapacityKwh * (EffectiveShare ?? 1) };
    }

    public InstalledBattery Battery { get; }

    public IReadOnlyList<CapacityEstimate> Estimates => estimates;

    /// <summary>Without a state of charge it takes in any standby draw that is not registered.</summary>
    public double? RoundTripEfficiency { get; }

    public double? StandbyKw { get; }

    /// <summary>The state of charge at which the battery usually stops and the house starts to buy.</summary>
    public double? Reserve { get; }

    /// <summary>See <see cref="ReplayMatch"/>. Null where the readings give the capacity itself.</summary>
    public double? EffectiveShare { get; }

    /// <summary>The limits at full health: what was fitted, except where a what-if supposes something other than is registered.</summary>
    public BatteryLimits LimitsFor(in BatteryLimits supposed) =>
        supposed with
        {
            CapacityKwh =
                supposed.CapacityKwh == Battery.Rated.CapacityKwh
                    ? limits.CapacityKwh
                    : supposed.CapacityKwh * (EffectiveShare ?? 1),
            RoundTripEfficiency =
                supposed.RoundTripEfficiency == rated.RoundTripEfficiency
                    ? limits.RoundTripEfficiency
                    : supposed.RoundTripEfficiency,
            StandbyKw = supposed.StandbyKw == rated.StandbyKw ? limits.StandbyKw : supposed.StandbyKw,
        };

    private BatteryLosses? Losses() =>
        worked.TakeLast(12).Aggregate(default(LossRegression), (sum, month) => sum + month.Sums).Solve(rated);

    private void Read(PlantDay[] days)
    {
        var (fromSlot, toSlot) = (
            Math.Max(days[0].FromSlot, past.Series.FromSlot),
            Math.Min(days[^1].ToSlot, past.Series.ToSlot)
        );
        var flows = MeteredFlows(fromSlot, toSlot);
        if (flows.DischargeKwh <= 0)
        {
            return;
        }

        var all = swings.ByStateOfCharge(fromSlot, toSlot);
        var deep = all.FindAll(swing => swing.Change <= -MinDepth && swing.DischargeKwh > 0);
        worked.Add(
            new Month(
                flows,
                deep,
                deep.Count < MinSwings ? default : LossRegression.Of(Typical(all, deep)),
                [
                    .. deep.Where(swing => swings.IsEmptyIn(Math.Min(swing.EndSlot + 4, toSlot - 1)))
                        .Select(swing => (double)swings.StateOfChargeAfter(swing.EndSlot)),
                ]
            )
        );

        // A state of charge that hardly moves while energy flows is missing or stuck.
        if (all.Sum(swing => Math.Abs(swing.Change)) > 0.2 * flows.DischargeKwh / Battery.Spec.UsableKwh)
        {
            Estimate(days, deep, Losses() ?? rated, CapacitySource.StateOfCharge, leastError: 0.005);
        }
        else
        {
            Estimate(
                days,
                swings.FromFullToEmpty(fromSlot, toSlot),
                rated,
                CapacitySource.EnergyAlone,
                leastError: 0.02
            );
        }
    }

    private Swing MeteredFlows(int fromSlot, int toSlot)
    {
        var (charge, discharge, first) = (
            past.Series.Of(Channel.BatteryCharge),
            past.Series.Of(Channel.BatteryDischarge),
            past.Series.FromSlot
        );
        var (chargeKwh, dischargeKwh, slots) = (0.0, 0.0, 0);
        for (var slot = fromSlot; slot < toSlot; slot++)
        {
            if (past.BatteryEvidenceAt(slot) != Evidence.None)
            {
                (chargeKwh, dischargeKwh, slots) = (
                    chargeKwh + charge[slot - first],
                    dischargeKwh + discharge[slot - first],
                    slots + 1
                );
            }
        }

        return new Swing(toSlot - 1, 0, (float)chargeKwh, (float)dischargeKwh, (float)(slots * QuarterHours.Hours));
    }

    /// <summary>The swings that roughly fit the month's capacity. Least squares would follow the others.</summary>
    private List<Swing> Typical(List<Swing> all, List<Swing> deep)
    {
        var capacityKwh = Statistics.Median(deep.Select(swing => swing.GainKwh(rated) / swing.Change));
        return all.FindAll(swing =>
            Math.Abs(swing.Change - (swing.GainKwh(rated) / capacityKwh))
            <= 0.02 + (0.003 * swing.Hours) + ((swing.Change > 0 ? 0.3 : 0.12) * Math.Abs(swing.Change))
        );
    }

    /// <param name="leastError">What remains however many swings agree, as a share of the capacity.</param>
    private void Estimate(
        PlantDay[] days,
        List<Swing> deep,
        BatteryLosses losses,
        CapacitySource source,
        double leastError
    )
    {
        if (deep.Count < MinSwings)
        {
            return;
        }

        var points = deep.ConvertAll(swing => new HealthPoint(
            Dates.YearsBetween(Battery.From, Array.Find(days, day => swing.EndSlot < day.ToSlot)!.Date),
            swing.DeliveredKwh(losses) / -swing.Change / Battery.Spec.UsableKwh
        ));
        var healths = points.ConvertAll(point => point.StateOfHealth);
        var health = Statistics.Median(healths);
        var error = double.Hypot(
            Statistics.MedianErrorFactor * Statistics.Spread(healths) / Math.Sqrt(points.Count),
            leastError * health
        );
        if (health is > 0.1 and < 5 && error < health / 10)
        {
            var point = new HealthPoint(
                Statistics.Median(points.Select(swing => swing.AgeYears)),
                health,
                error,
                source
            );
            estimates.Add(
                new CapacityEstimate(Dates.Later(Battery.From, Dates.FirstOfMonth(days[0].Date)), point, points)
            );
        }
    }

    /// <param name="Flows">All that was metered.</param>
    /// <param name="Deep">The deep discharges by the state of charge.</param>
    /// <param name="Stops">The states of charge at which a discharge ended for want of energy.</param>
    private sealed record Month(Swing Flows, List<Swing> Deep, LossRegression Sums, double[] Stops);
}
