using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Money;

namespace PvTwin.Model.Twin.Energy;

/// <summary>
/// The energy of systems over their life, a system to each vector lane. Metered quarter-hours stand as they happened, unless a
/// what-if changes the equipment, when they are replayed. All others are simulated on each reference year, and averaged.
/// </summary>
internal sealed class LifeSimulation
{
    private readonly EnergyBasis basis;
    private readonly IReadOnlyList<Plant> plants;
    private readonly bool usesPast;
    private readonly IntervalWeights weights;
    private readonly PriceBook prices;
    private readonly Dispatch[] engines;
    private readonly Lane[] lanes;
    private DriverSeries? replay;

    /// <param name="plants">They differ only in size and battery.</param>
    /// <param name="usesPast">False for systems that were never built. Otherwise there is one plant.</param>
    public LifeSimulation(EnergyBasis basis, IReadOnlyList<Plant> plants, PriceBook prices, bool usesPast)
    {
        (this.basis, this.plants, this.prices, this.usesPast, weights) = (
            basis,
            plants,
            prices,
            usesPast,
            new IntervalWeights(plants[0].System)
        );

        // A battery that keeps room for the peak delivers what one that charges at once does, and loses to a cap what one does that
        // takes only the excess (see LeastPeak). That second battery runs in a lane of its own.
        var count = plants.Count;
        lanes =
        [
            .. plants.Select(plant => new Lane
            {
                Shadow = plant.System.Hardware.Batteries.Any(battery =>
                    battery.Spec.Strategy == BatteryStrategy.LeastPeak
                )
                    ? count++
                    : -1,
            }),
        ];
        engines = [.. Enumerable.Range(0, basis.References.Count).Select(_ => new Dispatch(count))];
    }

    /// <param name="edges">The first day of each period and the end of the last, at most 31 days apart.</param>
    /// <returns>The periods of each plant.</returns>
    public EnergyPeriod[][] Run(IReadOnlyList<DateOnly> edges)
    {
        var periods = plants.Select(_ => new EnergyPeriod[edges.Count - 1]).ToArray();
        for (var (index, fromSlot) = (0, plants[0].SlotOf(edges[0])); index + 1 < edges.Count; index++)
        {
            var (from, to, toSlot) = (edges[index], edges[index + 1], plants[0].SlotOf(edges[index + 1]));
            var middle = Dates.Middle(from, to);
            Prepare(middle);
            var shape = weights.PriceShape(from, fromSlot, toSlot - fromSlot, prices.StatedEurPerKwh(from));
            var negatives = weights.NegativePrices(from, fromSlot, toSlot - fromSlot);
            var meteredSlots = 0.0;
            for (int slot = fromSlot, count; slot < toSlot; slot += count)
            {
                var isMetered = usesPast && basis.Past.EvidenceAt(slot) != Evidence.None;
                count = usesPast ? basis.Past.RunLength(slot, toSlot) : toSlot - slot;
                count = isMetered ? count : QuarterHours.RunInYear(slot, count);
                var run = new Stretch(
                    slot,
                    count,
                    Part(shape, slot - fromSlot, count),
                    Part(negatives, slot - fromSlot, count)
                );
                if (isMetered)
                {
                    meteredSlots += basis.Past.MeteredSlots(slot, count);
                    TakeMetered(run, middle);
                }
                else
                {
                    Simulate(run, basis.Drivers(plants[0], lanes[0].Equipment.Setup), QuarterHours.OfYear(slot));
                }
            }

            var slots = Math.Max(1, toSlot - fromSlot);
            var blank = new EnergyPeriod(from, to, default) { MeanShapeEurPerKwh = Series.Sum(shape) / slots };
            for (var lane = 0; lane < lanes.Length; lane++)
            {
                periods[lane][index] = lanes[lane].Close(blank, meteredSlots / slots);
            }

            fromSlot = toSlot;
        }

        return periods;
    }

    private static ReadOnlySpan<float> Part(ReadOnlySpan<float> all, int first, int count) =>
        all.IsEmpty ? all : all.Slice(first, count);

    private void Prepare(DateOnly day)
    {
        foreach (var (index, lane) in lanes.Index())
        {
            var equipment = plants[index].On(day);
            lane.Cycles = ReferenceEquals(equipment.Battery, lane.Equipment.Battery) ? lane.Cycles : 0;
            (lane.Equipment, lane.Battery) = (equipment, plants[index].LimitsOn(day, equipment.Battery, lane.Cycles));
            var working = equipment.Setup.IsFullFeedIn ? default : lane.Battery;
            foreach (var engine in engines)
            {
                engine.Set(index, equipment.PvLevelKwh, working, equipment.ExportCapKw);
                if (lane.Shadow >= 0)
                {
                    engine.Set(
                        lane.Shadow,
                        equipment.PvLevelKwh,
                        working,
                        equipment.ExportCapKw,
                        chargeAboveKw: equipment.ExportCapKw
                    );
                }
            }
        }
    }

    private void TakeMetered(in Stretch run, DateOnly day)
    {
        var (past, lane) = (basis.Past, lanes[0]);
        var real = basis.Real.On(Dates.Later(day, basis.Real.System.CommissionedOn));
        var yieldFactor = plants[0].System.Factors.Yield;
        if (lane.Equipment.IsSameAs(real) && yieldFactor == 1 && !(plants[0].IsAsRated && real.Battery is not null))
        {
            lane.Flows += past.Series.Sum(run.Slot, run.Count);
            lane.ShapedEur += run.Shape.IsEmpty
                ? 0
                : past.Series.Dot(Channel.Consumption, run.Slot, run.Shape)
                    - past.Series.Dot(Channel.GridImport, run.Slot, run.Shape);
            lane.ShapedImportEur += run.Shape.IsEmpty ? 0 : past.Series.Dot(Channel.GridImport, run.Slot, run.Shape);
            lane.NegativeKwh += run.Negatives.IsEmpty
                ? 0
                : past.Series.Dot(Channel.GridExport, run.Slot, run.Negatives);
            foreach (var engine in engines)
            {
                engine.StoredKwh[0] = past.StoredKwhAfter(run.Slot + run.Count - 1);
            }

            return;
        }

        // With the same arrays, the metered yield stands whatever the what-if assumes of their age or direction.
        var (recordedLevel, recordedSetup) =
            lane.Equipment.PeakKwp == real.PeakKwp
                ? (
                    lane.Equipment.PvLevelKwh / yieldFactor,
                    real.Setup with
                    {
                        PvShares = lane.Equipment.Setup.PvShares,
                    }
                )
                : (real.PvLevelKwh, real.Setup);
        replay ??= new DriverSeries(Dispatch.MaxSlots);
        for (var at = 0; at < run.Count; at++)
        {
            replay.Set(
                at,
                QuarterHours.OfYear(run.Slot + at),
                Drivers.Behind(past.Series[run.Slot + at]),
                recordedLevel,
                recordedSetup,
                lane.Equipment.Setup
            );
        }

        Simulate(run, [replay], 0);
    }

    private void Simulate(in Stretch run, DriverSeries[] years, int first)
    {
        var weight = 1.0 / years.Length;
        for (var year = 0; year < years.Length; year++)
        {
            var engine = engines[year];
            engine.Run(years[year].Run(first, run.Count, run.Shape, run.Negatives));
            var consumption = years[year].Consumption.AsSpan(first, run.Count);
            var (generation, consumedKwh) = (
                Series.Sum(years[year].Generation.AsSpan(first, run.Count)),
                Series.Sum(consumption)
            );
            var shapedEur = run.Shape.IsEmpty ? 0 : Series.Dot(consumption, run.Shape);
            for (var index = 0; index < lanes.Length; index++)
            {
                var (lane, sums) = (lanes[index], engine.Totals(index));
                var isFull = lane.Equipment.Setup.IsFullFeedIn;
                var cutKwh =
                    lane.Equipment.Battery?.Spec.Strategy == BatteryStrategy.LeastPeak
                        ? engine.Totals(lane.Shadow).Curtailed
                        : sums.Curtailed;
                lane.Flows +=
                    new EnergyFlows(
                        (generation * lane.Equipment.PvLevelKwh) - cutKwh,
                        consumedKwh,
                        isFull ? consumedKwh : sums.Import,
                        sums.Export + sums.Curtailed - cutKwh,
                        sums.Charge,
                        sums.Discharge
                    ) * weight;
                lane.CurtailedKwh += cutKwh * weight;
                lane.ShapedEur += isFull ? 0 : (shapedEur - sums.WeightedImport) * weight;
                lane.ShapedImportEur += (isFull ? shapedEur : sums.WeightedImport) * weight;
                lane.NegativeKwh += sums.WeightedExport * weight;
            }
        }

        for (var year = years.Length; year < engines.Length; year++)
        {
            engines[0].StoredKwh.CopyTo(engines[year].StoredKwh);
        }
    }

    /// <summary>Quarter-hours that are all metered or all not, with their weights.</summary>
    private readonly ref struct Stretch(int slot, int count, ReadOnlySpan<float> shape, ReadOnlySpan<float> negatives)
    {
        public int Slot { get; } = slot;

        public int Count { get; } = count;

        public ReadOnlySpan<float> Shape { get; } = shape;

        public ReadOnlySpan<float> Negatives { get; } = negatives;
    }

    /// <summary>One plant's state, and its sums over the running period.</summary>
    private sealed class Lane
    {
        public required int Shadow { get; init; }

        public Equipment Equipment { get; set; }

        public BatteryLimits Battery { get; set; }

        public double Cycles { get; set; }

        public EnergyFlows Flows { get; set; }

        public double CurtailedKwh { get; set; }

        public double ShapedEur { get; set; }

        public double ShapedImportEur { get; set; }

        public double NegativeKwh { get; set; }

        public EnergyPeriod Close(EnergyPeriod blank, double meteredShare)
        {
            var period = blank with
            {
                Flows = Flows,
                MeteredDays = meteredShare * blank.Days,
                CurtailedKwh = CurtailedKwh,
                ShapedSavingsEur = ShapedEur,
                ShapedImportEur = ShapedImportEur,
                NegativePriceExportKwh = NegativeKwh,
                BatteryCycles = Cycles,
                BatteryKwh = Battery.CapacityKwh,
            };
            Cycles += Equipment.Battery is { } battery
                ? Math.Max(0, Flows.BatteryDischarge) / battery.Spec.UsableKwh
                : 0;
            (Flows, CurtailedKwh, ShapedEur, ShapedImportEur, NegativeKwh) = (default, 0, 0, 0, 0);
            return period;
        }
    }
}
