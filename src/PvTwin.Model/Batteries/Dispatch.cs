using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Batteries;

/// <summary>A run of at most <see cref="Dispatch.MaxSlots"/> quarter-hours as they would be without a battery, in kWh.</summary>
internal readonly ref struct DriverRun
{
    /// <summary>To be multiplied by each lane's PV level.</summary>
    public required ReadOnlySpan<float> Generation { get; init; }

    /// <summary>Generation less this is surplus less deficit. It is the consumption, and any loss that the meters showed.</summary>
    public required ReadOnlySpan<float> Demand { get; init; }

    /// <summary>What was both surplus and deficit, as sun and load took turns within the interval.</summary>
    public required ReadOnlySpan<float> Overlap { get; init; }

    /// <summary>A weight on import, such as a price; empty for none.</summary>
    public ReadOnlySpan<float> ImportWeights { get; init; }

    /// <summary>A weight on export; empty for none.</summary>
    public ReadOnlySpan<float> ExportWeights { get; init; }
}

/// <summary>What one lane's system did, in kWh. Export is what is left after the cap.</summary>
internal readonly record struct DispatchTotals(
    double Import,
    double Export,
    double Charge,
    double Discharge,
    double Curtailed,
    double WeightedImport,
    double WeightedExport
)
{
    public DispatchTotals Plus(DispatchTotals other, double weight) =>
        new(
            Import + (weight * other.Import),
            Export + (weight * other.Export),
            Charge + (weight * other.Charge),
            Discharge + (weight * other.Discharge),
            Curtailed + (weight * other.Curtailed),
            WeightedImport + (weight * other.WeightedImport),
            WeightedExport + (weight * other.WeightedExport)
        );
}

/// <summary>The simulation engine: PV serves the load, then the battery, then the grid, for many systems at once in vector lanes.</summary>
internal sealed class Dispatch
{
    public const int MaxSlots = 32 * QuarterHours.PerDay;

    private static readonly float[] Zeros = new float[MaxSlots];

    /// <summary>Summing as x × 1 + sum takes work off the adders. The ones are loaded, so that the compiler keeps the product.</summary>
    private static readonly float[] Ones = [.. Enumerable.Repeat(1f, Vector512<float>.Count)];

    private readonly int lanes;
    private readonly float[] level,
        capacity,
        chargeStep,
        dischargeStep,
        efficiency,
        perEfficiency,
        standby,
        exportCap,
        chargeAbove,
        stored;
    private readonly float[] imported,
        exported,
        gained,
        delivered,
        curtailed,
        weightedImport,
        weightedExport;
    private int slots;

    public Dispatch(int lanes)
    {
        this.lanes = lanes;
        float[] Padded() => new float[lanes + Vector512<float>.Count];
        (level, capacity, chargeStep, dischargeStep, efficiency) = (Padded(), Padded(), Padded(), Padded(), Padded());
        (perEfficiency, standby, exportCap, chargeAbove, stored) = (Padded(), Padded(), Padded(), Padded(), Padded());
        (imported, exported, gained, delivered, curtailed) = (Padded(), Padded(), Padded(), Padded(), Padded());
        (weightedImport, weightedExport) = (Padded(), Padded());
    }

    /// <summary>The content of each lane's battery. It carries over from run to run.</summary>
    public Span<float> StoredKwh => stored.AsSpan(0, lanes);

    /// <param name="chargeAboveKw">The battery takes only the surplus above this.</param>
    public void Set(
        int lane,
        double pvLevel,
        in BatteryLimits battery,
        double exportCapKw = double.PositiveInfinity,
        double chargeAboveKw = 0
    )
    {
        var works = battery.CapacityKwh > 0;
        (level[lane], capacity[lane], efficiency[lane]) = (
            (float)pvLevel,
            (float)battery.CapacityKwh,
            works ? (float)battery.RoundTripEfficiency : 1
        );
        (chargeStep[lane], dischargeStep[lane], standby[lane]) = (
            Step(battery.ChargeKw),
            Step(battery.DischargeKw),
            works ? Step(battery.StandbyKw) : 0
        );
        (perEfficiency[lane], exportCap[lane], chargeAbove[lane]) = (
            1 / efficiency[lane],
            Step(exportCapKw),
            Step(chargeAboveKw)
        );

        static float Step(double kw) => (float)(kw * QuarterHours.Hours);
    }

    /// <summary>Of the last run.</summary>
    public DispatchTotals Totals(int lane) =>
        new(
            imported[lane],
            exported[lane],
            (gained[lane] / (double)efficiency[lane]) + ((double)slots * standby[lane]),
            delivered[lane],
            curtailed[lane],
            weightedImport[lane],
            weightedExport[lane]
        );

    public void Run(in DriverRun run)
    {
        slots = run.Generation.Length;
        for (var first = 0; first < lanes; )
        {
            first +=
                lanes == 1 ? Run<float, OneLane>(run, first)
                : Vector512.IsHardwareAccelerated && lanes - first > Vector<float>.Count
                    ? Run<Vector512<float>, WideLanes>(run, first)
                : Run<Vector<float>, VectorLanes>(run, first);
        }
    }

    /// <returns>The number of lanes done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Run<T, TL>(in DriverRun run, int first)
        where TL : ILanes<T>
    {
        var generation = run.Generation;
        var demand = run.Demand[..generation.Length];
        var overlap = run.Overlap[..generation.Length];
        var importWeights = (run.ImportWeights.IsEmpty ? Zeros : run.ImportWeights)[..generation.Length];
        var exportWeights = (run.ExportWeights.IsEmpty ? Zeros : run.ExportWeights)[..generation.Length];
        T pv = TL.Load(level, first),
            full = TL.Load(capacity, first),
            lessIdle = TL.Subtract(TL.All(0), TL.Load(standby, first)),
            cap = TL.Load(exportCap, first);
        T mostIn = TL.Load(chargeStep, first),
            mostOut = TL.Load(dischargeStep, first),
            above = TL.Load(chargeAbove, first);
        T kept = TL.Load(efficiency, first),
            lessPerKept = TL.Subtract(TL.All(0), TL.Load(perEfficiency, first));
        T one = TL.Load(Ones, 0),
            content = TL.Min(TL.Load(stored, first), full),
            zero = TL.All(0);
        T sumIn = zero,
            sumOut = zero,
            sumGained = zero,
            sumDelivered = zero,
            sumSpare = zero,
            sumWeightedIn = zero,
            sumWeightedOut = zero;
        for (var slot = 0; slot < generation.Length; slot++)
        {
            var net = TL.Subtract(TL.MultiplyAdd(pv, TL.All(generation[slot]), lessIdle), TL.All(demand[slot]));
            var surplus = TL.Add(TL.Max(net, zero), TL.All(overlap[slot]));
            var deficit = TL.Subtract(surplus, net);
            var offered = TL.Multiply(TL.Min(TL.Max(TL.Subtract(surplus, above), zero), mostIn), kept);
            BatteryState.Step<T, TL>(
                ref content,
                full,
                offered,
                TL.Min(TL.Max(deficit, zero), mostOut),
                out var stepGained,
                out var stepDelivered
            );
            var bought = TL.Subtract(deficit, stepDelivered);
            var spare = TL.MultiplyAdd(stepGained, lessPerKept, surplus);
            var sold = TL.Min(spare, cap);
            sumIn = TL.MultiplyAdd(bought, one, sumIn);
            sumOut = TL.MultiplyAdd(sold, one, sumOut);
            sumGained = TL.MultiplyAdd(stepGained, one, sumGained);
            sumDelivered = TL.MultiplyAdd(stepDelivered, one, sumDelivered);
            sumSpare = TL.MultiplyAdd(spare, one, sumSpare);
            sumWeightedIn = TL.MultiplyAdd(bought, TL.All(importWeights[slot]), sumWeightedIn);
            sumWeightedOut = TL.MultiplyAdd(sold, TL.All(exportWeights[slot]), sumWeightedOut);
        }

        TL.Store(content, stored, first);
        TL.Store(sumIn, imported, first);
        TL.Store(sumOut, exported, first);
        TL.Store(sumGained, gained, first);
        TL.Store(sumDelivered, delivered, first);
        TL.Store(TL.Subtract(sumSpare, sumOut), curtailed, first);
        TL.Store(sumWeightedIn, weightedImport, first);
        TL.Store(sumWeightedOut, weightedExport, first);
        return TL.Count;
    }
}
