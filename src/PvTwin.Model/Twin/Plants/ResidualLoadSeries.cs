using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>
/// Quarter-hours without a battery, for one profile, in the form that <see cref="Dispatch"/> runs on.
/// </summary>
internal sealed class ResidualLoadSeries(int slots)
{
    /// <summary>
    /// The generation as shares of the annual yield, so that one series serves any size and age of the arrays.
    /// </summary>
    public float[] Generation { get; } = new float[slots];

    /// <summary>The consumption in kWh.</summary>
    public float[] Consumption { get; } = new float[slots];

    /// <summary>What generation has to meet, in kWh: the consumption, and any loss that the meters showed.</summary>
    public float[] Demand { get; } = new float[slots];

    /// <summary>What was both surplus and deficit, in kWh, as sun and load took turns within the interval.</summary>
    public float[] Overlap { get; } = new float[slots];

    /// <summary>Carries a quarter-hour over from the profile with which it was recorded to another.</summary>
    /// <param name="at">The index in this series.</param>
    /// <param name="annualYieldKwh">The annual yield of the arrays with which it was recorded.</param>
    public void Set(
        int at,
        SlotOfYear place,
        in ResidualLoad recorded,
        double annualYieldKwh,
        EnergyProfile from,
        EnergyProfile to
    )
    {
        var extraKwh = to.ExtraKwh(place) - from.ExtraKwh(place);
        Generation[at] = (float)(recorded.Generation / annualYieldKwh) * to.Yield.RatioTo(from.Yield, place);
        Consumption[at] = (float)recorded.Consumption + extraKwh;

        if (to.IsFullFeedIn)
        {
            Demand[at] = 0;
            Overlap[at] = 0;
        }
        else if (from.IsFullFeedIn)
        {
            // Under full feed-in the meters do not show how sun and load met.
            Demand[at] = Consumption[at];
            Overlap[at] = 0;
        }
        else
        {
            Demand[at] = (float)(recorded.Generation - recorded.Surplus + recorded.Deficit) + extraKwh;
            Overlap[at] = (float)Math.Min(recorded.Surplus, recorded.Deficit);
        }
    }

    /// <summary>The surplus and the deficit that <see cref="Dispatch"/> would find in each quarter-hour.</summary>
    public (double[] SurplusKwh, double[] DeficitKwh) Balance(double annualYieldKwh, double standbyKw)
    {
        var surplusKwh = new double[Generation.Length];
        var deficitKwh = new double[Generation.Length];
        for (var at = 0; at < Generation.Length; at++)
        {
            var netKwh = (Generation[at] * annualYieldKwh) - Demand[at] - (standbyKw * QuarterHours.Hours);
            surplusKwh[at] = Math.Max(netKwh, 0) + Overlap[at];
            deficitKwh[at] = Math.Max(-netKwh, 0) + Overlap[at];
        }

        return (surplusKwh, deficitKwh);
    }

    /// <summary>The totals of one pass through the series, without ageing or a cap.</summary>
    public DispatchTotals Simulate(double annualYieldKwh, BatteryLimits battery) =>
        Simulate(annualYieldKwh, [new DispatchCase(battery)])[0];

    /// <summary>The totals of one pass through the series for each case, without ageing.</summary>
    public DispatchTotals[] Simulate(double annualYieldKwh, IReadOnlyList<DispatchCase> cases)
    {
        var engine = new Dispatch(cases.Count);
        foreach (var (lane, tried) in cases.Index())
        {
            engine.Set(lane, annualYieldKwh, tried.Battery, tried.ExportCapKw, tried.ChargeAboveKw);
        }

        var totals = new DispatchTotals[cases.Count];
        for (var first = 0; first < Generation.Length; first += Dispatch.MaxSlots)
        {
            engine.Run(Slice(first, Math.Min(Dispatch.MaxSlots, Generation.Length - first)));
            for (var lane = 0; lane < totals.Length; lane++)
            {
                totals[lane] = totals[lane].Plus(engine.Totals(lane), weight: 1);
            }
        }

        return totals;
    }

    /// <summary>A part of the series, as the input of one run.</summary>
    public DispatchInput Slice(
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
