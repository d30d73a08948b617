using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Simulation;

/// <summary>A plain number for each of the slots; empty if all are zero. It holds until the next call.</summary>
/// <param name="day">The first day of the period that the slots stand for.</param>
internal delegate ReadOnlySpan<float> WeightSeries(DateOnly day, SlotRange slots);

/// <summary>
/// Weights on each quarter-hour's energy. The simulation returns weighted sums beside the plain ones, so that a caller
/// can value energy by the interval without keeping every interval. What the weights mean is up to the caller.
/// </summary>
/// <param name="Import">On grid import, and on the self-consumption that takes its place.</param>
/// <param name="Export">On grid export.</param>
internal sealed record IntervalWeights(WeightSeries Import, WeightSeries Export)
{
    public static IntervalWeights None { get; } = new((_, _) => [], (_, _) => []);
}

/// <summary>Some quarter-hours with their weights. A series is empty if all its weights are zero.</summary>
internal readonly ref struct WeightedSlots(SlotRange slots, ReadOnlySpan<float> import, ReadOnlySpan<float> export)
{
    public SlotRange Slots { get; } = slots;

    public ReadOnlySpan<float> ImportWeights { get; } = import;

    public ReadOnlySpan<float> ExportWeights { get; } = export;

    public WeightedSlots Slice(SlotRange part) => new(part, Slice(ImportWeights, part), Slice(ExportWeights, part));

    private ReadOnlySpan<float> Slice(ReadOnlySpan<float> weights, SlotRange part) =>
        weights.IsEmpty ? weights : weights.Slice(Slots.OffsetOf(part.From), part.Count);
}
