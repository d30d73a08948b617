using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Simulation;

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
