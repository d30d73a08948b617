using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Simulation;

/// <summary>
/// Gives a weight for each of the slots, or an empty span if all are zero. The span is valid until the next call.
/// </summary>
/// <param name="day">The first day of the period that the slots stand for.</param>
internal delegate ReadOnlySpan<float> WeightSeries(DateOnly day, SlotRange slots);

/// <summary>
/// Weights on each quarter-hour's energy. The simulation returns weighted sums beside the plain ones, so that a caller
/// can value energy by the interval without keeping every interval. What the weights mean is up to the caller.
/// </summary>
/// <param name="Import">The weights on grid import, and on the self-consumption that takes its place.</param>
/// <param name="Export">The weights on grid export.</param>
internal sealed record IntervalWeights(WeightSeries Import, WeightSeries Export)
{
    public static IntervalWeights None { get; } = new((_, _) => [], (_, _) => []);
}
