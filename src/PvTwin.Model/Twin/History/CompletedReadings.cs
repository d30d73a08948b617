using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.History;

/// <summary>
/// Every quarter-hour for which the meters say anything, completed to all six channels, with how well each is known.
/// </summary>
/// <param name="series">The flows, in which no channel is missing wherever there is evidence.</param>
/// <param name="evidence">The evidence for each slot of the series. The other arrays are also by slot.</param>
internal sealed class CompletedReadings(
    ChannelSeries series,
    Evidence[] evidence,
    Evidence[] batteryEvidence,
    float[] meteredShares,
    float[] storedKwh
)
{
    public ChannelSeries Flows => series;

    /// <summary>The slots from the first week with readings to the last.</summary>
    public SlotRange Slots { get; } = series.Slots;

    /// <summary>The sum over the quarter-hours in which no channel had to be derived.</summary>
    public required EnergyFlows FullyMetered { get; init; }

    /// <summary>Discharge that the meters saw on days for which no battery is recorded.</summary>
    public required double UnexplainedDischargeKwh { get; init; }

    /// <summary>Of the quarter-hours with readings, the share that leaves self-consumption to the model.</summary>
    public required double ModelledSelfConsumptionShare { get; init; }

    /// <summary>
    /// Of the quarter-hours with readings, the share in which neither import nor consumption is metered.
    /// </summary>
    public required double ModelledDemandShare { get; init; }

    /// <summary>The last slot with evidence; null without any.</summary>
    public Slot? LastSlot()
    {
        var offset = evidence.AsSpan().LastIndexOfAnyExcept(Evidence.None);
        return offset < 0 ? null : Slots.From + offset;
    }

    public Evidence EvidenceAt(Slot slot) => Slots.Contains(slot) ? evidence[Slots.OffsetOf(slot)] : Evidence.None;

    /// <summary>The evidence for charge and discharge alone. It is partial where they were spread.</summary>
    /// <param name="slot">A slot within <see cref="Slots"/>.</param>
    public Evidence BatteryEvidenceAt(Slot slot) => batteryEvidence[Slots.OffsetOf(slot)];

    /// <summary>The battery's likely content at the end of a slot with evidence.</summary>
    public float StoredKwhAfter(Slot slot) => storedKwh[Slots.OffsetOf(slot)];

    /// <summary>The beginning of the range, as far as its slots all have evidence or all have none.</summary>
    public SlotRange FirstRunOf(SlotRange range)
    {
        if (range.From < Slots.From)
        {
            return range with { To = Slot.Earlier(range.To, Slots.From) };
        }

        if (range.From >= Slots.To)
        {
            return range;
        }

        var ahead = evidence.AsSpan(Slots.OffsetOf(range.From), range.Intersect(Slots).Count);
        var change = ahead[0] == Evidence.None ? ahead.IndexOfAnyExcept(Evidence.None) : ahead.IndexOf(Evidence.None);
        return SlotRange.Starting(range.From, change < 0 ? ahead.Length : change);
    }

    /// <summary>
    /// How many of the slots count as metered. Each counts by its metered share of the channels that settle the
    /// balance: three, or five with a battery.
    /// </summary>
    public double MeteredSlots(SlotRange range) =>
        Series.Sum(meteredShares.AsSpan(Slots.OffsetOf(range.From), range.Count));

    /// <summary>The highest export that was metered in the range, as a quarter-hour's mean.</summary>
    public double PeakExportKw(SlotRange range)
    {
        var exportKwh = series.Of(Channel.GridExport);
        var peakKwh = 0f;
        foreach (var slot in range.Intersect(Slots))
        {
            var at = Slots.OffsetOf(slot);
            if (evidence[at] == Evidence.Full && exportKwh[at] > peakKwh)
            {
                peakKwh = exportKwh[at];
            }
        }

        return peakKwh / QuarterHours.Hours;
    }
}
