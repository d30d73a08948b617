using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>Quarter-hours in the form that <see cref="Dispatch"/> runs on, for one setup.</summary>
internal sealed class DriverSeries(int slots)
{
    public float[] Generation { get; } = new float[slots];

    public float[] Consumption { get; } = new float[slots];

    public float[] Demand { get; } = new float[slots];

    public float[] Overlap { get; } = new float[slots];

    /// <summary>Carries a quarter-hour over from the setup and PV level at which it was recorded.</summary>
    /// <param name="place">Its place in the year.</param>
    public void Set(int at, int place, in Drivers recorded, double pvLevelKwh, Setup from, Setup to)
    {
        var extraKwh = to.ExtraKwh(place) - from.ExtraKwh(place);
        Generation[at] = (float)(recorded.Generation / pvLevelKwh) * to.PvRatioTo(from, place);
        Consumption[at] = (float)recorded.Consumption + extraKwh;
        (Demand[at], Overlap[at]) =
            to.IsFullFeedIn ? (0, 0)
            : from.IsFullFeedIn ? (Consumption[at], 0)
            : (
                (float)(recorded.Generation - recorded.Surplus + recorded.Deficit) + extraKwh,
                (float)Math.Min(recorded.Surplus, recorded.Deficit)
            );
    }

    /// <summary>The surplus and the deficit that <see cref="Dispatch"/> would find in each quarter-hour.</summary>
    public (double[] SurplusKwh, double[] DeficitKwh) Balance(double pvLevelKwh, double standbyKw)
    {
        var net = Generation
            .Select((share, at) => (share * pvLevelKwh) - Demand[at] - (standbyKw * QuarterHours.Hours))
            .ToArray();
        return (
            [.. net.Select((kwh, at) => Math.Max(kwh, 0) + Overlap[at])],
            [.. net.Select((kwh, at) => Math.Max(-kwh, 0) + Overlap[at])]
        );
    }

    /// <summary>The totals of one pass for each battery, without ageing.</summary>
    public DispatchTotals[] Year(
        double pvLevelKwh,
        IReadOnlyList<(BatteryLimits Battery, double ExportCapKw, double ChargeAboveKw)> lanes
    )
    {
        var (engine, totals) = (new Dispatch(lanes.Count), new DispatchTotals[lanes.Count]);
        foreach (var (index, lane) in lanes.Index())
        {
            engine.Set(index, pvLevelKwh, lane.Battery, lane.ExportCapKw, lane.ChargeAboveKw);
        }

        for (var first = 0; first < Generation.Length; first += Dispatch.MaxSlots)
        {
            engine.Run(Run(first, Math.Min(Dispatch.MaxSlots, Generation.Length - first)));
            totals = [.. totals.Select((sum, lane) => sum.Plus(engine.Totals(lane), 1))];
        }

        return totals;
    }

    public DriverRun Run(
        int first,
        int count,
        ReadOnlySpan<float> importWeights = default,
        ReadOnlySpan<float> exportWeights = default
    ) =>
        new()
        {
            Generation = Generation.AsSpan(first, count),
            Demand = Demand.AsSpan(first, count),
            Overlap = Overlap.AsSpan(first, count),
            ImportWeights = importWeights,
            ExportWeights = exportWeights,
        };
}
