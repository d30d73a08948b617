using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Batteries;

/// <summary>
/// The simulation kernel: PV serves the load, then the battery, then the grid. It knows energy only, and no prices.
/// </summary>
/// <remarks>
/// A lane is one variant of a system, with its own yield, battery and feed-in cap. All lanes see the same
/// quarter-hours, and run side by side in the elements of a vector.
/// </remarks>
internal sealed class Dispatch(int lanes)
{
    /// <summary>The longest run: a month, with a day to spare.</summary>
    public const int MaxSlots = 32 * QuarterHours.PerDay;

    private static readonly float[] Zeros = new float[MaxSlots];

    /// <summary>
    /// The loop is limited by the processor's adders, so it sums as value × 1 + sum, which runs on the multipliers. The
    /// ones come from memory, as the compiler would turn a product with a constant one back into an addition.
    /// </summary>
    private static readonly float[] Ones = [.. Enumerable.Repeat(1f, Vector512<float>.Count)];

    // Each lane's system. Powers are held as kWh in a quarter-hour.
    private readonly float[] annualYieldKwh = PerLane(lanes);
    private readonly float[] capacityKwh = PerLane(lanes);
    private readonly float[] maxChargeKwh = PerLane(lanes);
    private readonly float[] maxDischargeKwh = PerLane(lanes);
    private readonly float[] efficiencies = PerLane(lanes);
    private readonly float[] inverseEfficiencies = PerLane(lanes);
    private readonly float[] standbyKwh = PerLane(lanes);
    private readonly float[] exportCapKwh = PerLane(lanes);
    private readonly float[] chargeThresholdKwh = PerLane(lanes);

    private readonly float[] storedKwh = PerLane(lanes);

    // Each lane's sums over the last run.
    private readonly float[] importKwh = PerLane(lanes);
    private readonly float[] exportKwh = PerLane(lanes);
    private readonly float[] gainedKwh = PerLane(lanes);
    private readonly float[] deliveredKwh = PerLane(lanes);
    private readonly float[] curtailedKwh = PerLane(lanes);
    private readonly float[] importTimesFactors = PerLane(lanes);
    private readonly float[] maskedExportKwh = PerLane(lanes);

    private int slotsInLastRun;

    /// <summary>The content of each lane's battery. It carries over from run to run.</summary>
    public Span<float> StoredKwh => storedKwh.AsSpan(0, lanes);

    /// <summary>Gives a lane its system for the next runs.</summary>
    /// <param name="yieldKwh">The annual yield, by which the run's PV profile is multiplied.</param>
    /// <param name="chargeAboveKw">The battery takes only the surplus above this.</param>
    public void Set(
        int lane,
        double yieldKwh,
        in BatteryLimits battery,
        double exportCapKw = double.PositiveInfinity,
        double chargeAboveKw = 0
    )
    {
        var hasBattery = battery.CapacityKwh > 0;
        annualYieldKwh[lane] = (float)yieldKwh;
        capacityKwh[lane] = (float)battery.CapacityKwh;
        maxChargeKwh[lane] = KwhPerSlot(battery.ChargeKw);
        maxDischargeKwh[lane] = KwhPerSlot(battery.DischargeKw);
        efficiencies[lane] = hasBattery ? (float)battery.RoundTripEfficiency : 1;
        inverseEfficiencies[lane] = 1 / efficiencies[lane];
        standbyKwh[lane] = hasBattery ? KwhPerSlot(battery.StandbyKw) : 0;
        exportCapKwh[lane] = KwhPerSlot(exportCapKw);
        chargeThresholdKwh[lane] = KwhPerSlot(chargeAboveKw);
    }

    /// <summary>What a lane's system did in the last run.</summary>
    public DispatchTotals Totals(int lane)
    {
        var chargedKwh = gainedKwh[lane] / (double)efficiencies[lane];
        var drawnInStandbyKwh = (double)slotsInLastRun * standbyKwh[lane];
        return new DispatchTotals(
            importKwh[lane],
            exportKwh[lane],
            Charge: chargedKwh + drawnInStandbyKwh,
            Discharge: deliveredKwh[lane],
            curtailedKwh[lane],
            importTimesFactors[lane],
            maskedExportKwh[lane]
        );
    }

    public void Run(in DispatchInput run)
    {
        slotsInLastRun = run.Generation.Length;
        var lanesDone = 0;
        while (lanesDone < lanes)
        {
            lanesDone += RunNextLanes(run, firstLane: lanesDone);
        }
    }

    /// <summary>
    /// Makes an array with a value for each lane. It is padded, so that the widest vector can be loaded from any lane
    /// on.
    /// </summary>
    private static float[] PerLane(int lanes) => new float[lanes + Vector512<float>.Count];

    private static float KwhPerSlot(double kw) => (float)(kw * QuarterHours.Hours);

    /// <summary>Chooses the width of vector that suits the lanes that are left.</summary>
    /// <returns>The number of lanes done.</returns>
    private int RunNextLanes(in DispatchInput run, int firstLane)
    {
        if (lanes == 1)
        {
            return RunLanes<float, OneLane>(run, firstLane);
        }

        if (Vector512.IsHardwareAccelerated && lanes - firstLane > Vector<float>.Count)
        {
            return RunLanes<Vector512<float>, WideLanes>(run, firstLane);
        }

        return RunLanes<Vector<float>, VectorLanes>(run, firstLane);
    }

    /// <summary>The hot loop. It is one method, so that its values can stay in registers.</summary>
    /// <returns>The number of lanes done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RunLanes<T, TOps>(in DispatchInput run, int firstLane)
        where TOps : ILanes<T>
    {
        // Spans of one length spare the loop its bounds checks.
        var profile = run.Generation;
        var demand = run.Demand[..profile.Length];
        var overlap = run.Overlap[..profile.Length];
        var importFactors = (run.ImportWeights.IsEmpty ? Zeros : run.ImportWeights)[..profile.Length];
        var exportMask = (run.ExportWeights.IsEmpty ? Zeros : run.ExportWeights)[..profile.Length];

        var zero = TOps.All(0);
        var one = TOps.Load(Ones, 0);
        var annualYield = TOps.Load(annualYieldKwh, firstLane);
        var capacity = TOps.Load(capacityKwh, firstLane);
        var maxCharge = TOps.Load(maxChargeKwh, firstLane);
        var maxDischarge = TOps.Load(maxDischargeKwh, firstLane);
        var efficiency = TOps.Load(efficiencies, firstLane);
        var exportCap = TOps.Load(exportCapKwh, firstLane);
        var chargeThreshold = TOps.Load(chargeThresholdKwh, firstLane);
        var stored = TOps.Min(TOps.Load(storedKwh, firstLane), capacity);

        // Negated, so that the loop can subtract within a multiply-add.
        var minusStandby = TOps.Subtract(zero, TOps.Load(standbyKwh, firstLane));
        var minusInverseEfficiency = TOps.Subtract(zero, TOps.Load(inverseEfficiencies, firstLane));

        var importSum = zero;
        var exportSum = zero;
        var gainedSum = zero;
        var deliveredSum = zero;
        var uncappedExportSum = zero;
        var importTimesFactorsSum = zero;
        var maskedExportSum = zero;
        for (var slot = 0; slot < profile.Length; slot++)
        {
            // PV serves the load and the battery's standby.
            var generationLessStandby = TOps.MultiplyAdd(annualYield, TOps.All(profile[slot]), minusStandby);
            var net = TOps.Subtract(generationLessStandby, TOps.All(demand[slot]));
            var surplus = TOps.Add(TOps.Max(net, zero), TOps.All(overlap[slot]));
            var deficit = TOps.Subtract(surplus, net);

            // The battery takes from the surplus and gives into the deficit, as far as its power allows.
            var aboveThreshold = TOps.Max(TOps.Subtract(surplus, chargeThreshold), zero);
            var offered = TOps.Multiply(TOps.Min(aboveThreshold, maxCharge), efficiency);
            var wanted = TOps.Min(TOps.Max(deficit, zero), maxDischarge);
            BatteryState.Step<T, TOps>(ref stored, capacity, offered, wanted, out var gained, out var delivered);

            // The grid settles the rest. Charging took gained / efficiency from the surplus.
            var import = TOps.Subtract(deficit, delivered);
            var uncappedExport = TOps.MultiplyAdd(gained, minusInverseEfficiency, surplus);
            var export = TOps.Min(uncappedExport, exportCap);

            importSum = TOps.MultiplyAdd(import, one, importSum);
            exportSum = TOps.MultiplyAdd(export, one, exportSum);
            gainedSum = TOps.MultiplyAdd(gained, one, gainedSum);
            deliveredSum = TOps.MultiplyAdd(delivered, one, deliveredSum);
            uncappedExportSum = TOps.MultiplyAdd(uncappedExport, one, uncappedExportSum);
            importTimesFactorsSum = TOps.MultiplyAdd(import, TOps.All(importFactors[slot]), importTimesFactorsSum);
            maskedExportSum = TOps.MultiplyAdd(export, TOps.All(exportMask[slot]), maskedExportSum);
        }

        TOps.Store(stored, storedKwh, firstLane);
        TOps.Store(importSum, importKwh, firstLane);
        TOps.Store(exportSum, exportKwh, firstLane);
        TOps.Store(gainedSum, gainedKwh, firstLane);
        TOps.Store(deliveredSum, deliveredKwh, firstLane);
        TOps.Store(TOps.Subtract(uncappedExportSum, exportSum), curtailedKwh, firstLane);
        TOps.Store(importTimesFactorsSum, importTimesFactors, firstLane);
        TOps.Store(maskedExportSum, maskedExportKwh, firstLane);
        return TOps.Count;
    }
}
