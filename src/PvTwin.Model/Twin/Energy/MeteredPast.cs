using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>How much a quarter-hour says about the house, from least to most.</summary>
internal enum Evidence : byte
{
    None,

    /// <summary>Some channels come from the model, or the timing of a total does.</summary>
    Partial,

    /// <summary>Every channel is metered in that interval or follows from the balance.</summary>
    Full,
}

/// <summary>Every quarter-hour for which the meters say anything, completed to all six channels.</summary>
internal sealed class MeteredPast
{
    private readonly Evidence[] evidence,
        batteryEvidence;
    private readonly float[] meteredShares;
    private readonly float[] storedKwh;
    private int modelledOwnUseSlots,
        modelledDemandSlots;

    /// <param name="days">The real equipment from commissioning to the day before <c>asOf</c>.</param>
    public MeteredPast(MeterHistory history, IReadOnlyList<PlantDay> days, SyntheticYear prior)
    {
        var merged = new MeterMerge(history, days, prior);
        (Series, Days, Warnings, Seasonless) = (merged.Series, days, [.. merged.Warnings], merged.Cover.Seasonless);
        var covered = days.Where(day => Math.Min(day.ToSlot, Series.ToSlot) > Math.Max(day.FromSlot, Series.FromSlot))
            .ToList();
        MeteredDays = covered.ConvertAll(day =>
            MeteredDay.Of(
                day,
                Series,
                prior.LoadShares,
                merged.Cover.Holds(Math.Clamp((day.FromSlot + day.ToSlot) / 2, Series.FromSlot, Series.ToSlot - 1))
            )
        );
        Model = GridFit.Of(prior, MeteredDays, Series);
        evidence = new Evidence[Series.ToSlot - Series.FromSlot];
        (batteryEvidence, meteredShares, storedKwh) = (
            new Evidence[evidence.Length],
            new float[evidence.Length],
            new float[evidence.Length]
        );
        var battery = default(BatteryState);
        foreach (var day in covered)
        {
            var (fromSlot, toSlot) = (Math.Max(day.FromSlot, Series.FromSlot), Math.Min(day.ToSlot, Series.ToSlot));
            if (Series.Sum(fromSlot, toSlot - fromSlot) is var sum && EnergyBalance.UnknownCount(sum) == 0)
            {
                TakeWhole(fromSlot, toSlot, day, sum, merged, ref battery);
                continue;
            }

            for (var slot = fromSlot; slot < toSlot; slot++)
            {
                Complete(slot, day, merged.Cover.Holds(slot), ref battery);
            }
        }

        if (evidence.AsSpan().LastIndexOfAnyExcept(Evidence.None) is var last and >= 0)
        {
            SilentFrom = covered.FindLast(day => day.FromSlot <= Series.FromSlot + last)!.Date.AddDays(1);
            OverdueDays =
                8
                + (
                    merged.Cover.Holds(Series.FromSlot + last)
                        ? DaysPerTotal(history, QuarterHours.StartOf(Series.FromSlot + last + 2))
                        : 0
                );
        }
    }

    public IReadOnlyList<PlantDay> Days { get; }

    /// <summary>From the first reading to the last.</summary>
    public IReadOnlyList<MeteredDay> MeteredDays { get; }

    /// <summary>The day after the last reading; null without any.</summary>
    public DateOnly? SilentFrom { get; }

    /// <summary>After this many days of silence, the next reading is more than a week late.</summary>
    public int OverdueDays { get; }

    /// <summary>On readings that were recorded but do not count.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="TotalCover.Seasonless"/>
    public IReadOnlyCollection<(int FromSlot, int ToSlot)> Seasonless { get; }

    /// <summary>The synthetic year, scaled to the meters.</summary>
    public SyntheticYear Model { get; }

    /// <summary>The sum over the quarter-hours in which no channel had to be derived.</summary>
    public EnergyFlows FullyMetered { get; private set; }

    /// <summary>Discharge that the meters saw on days for which no battery is recorded.</summary>
    public double UnexplainedDischargeKwh { get; private set; }

    /// <summary>Of the quarter-hours with readings, the share in which these leave own use to the model.</summary>
    public double ModelledOwnUseShare => ShareOfReadings(modelledOwnUseSlots);

    /// <summary>The share in which neither import nor consumption is metered.</summary>
    public double ModelledDemandShare => ShareOfReadings(modelledDemandSlots);

    /// <summary>Complete wherever there is evidence.</summary>
    public ChannelSeries Series { get; }

    public Evidence EvidenceAt(int slot) =>
        (uint)(slot - Series.FromSlot) < (uint)evidence.Length ? evidence[slot - Series.FromSlot] : Evidence.None;

    /// <summary>The same for charge and discharge alone, which are partial where they are shares of a total.</summary>
    /// <param name="slot">Within <see cref="Series"/>.</param>
    public Evidence BatteryEvidenceAt(int slot) => batteryEvidence[slot - Series.FromSlot];

    /// <summary>How many slots from this one on, up to <paramref name="toSlot"/>, are like it in having evidence or none.</summary>
    public int RunLength(int slot, int toSlot)
    {
        if (slot < Series.FromSlot || slot >= Series.ToSlot)
        {
            return (slot < Series.FromSlot ? Math.Min(toSlot, Series.FromSlot) : toSlot) - slot;
        }

        var ahead = evidence.AsSpan(slot - Series.FromSlot, Math.Min(toSlot, Series.ToSlot) - slot);
        var end = ahead[0] == Evidence.None ? ahead.IndexOfAnyExcept(Evidence.None) : ahead.IndexOf(Evidence.None);
        return end < 0 ? ahead.Length : end;
    }

    /// <summary>Each slot counts by its metered share of the channels that settle the balance: three, or five with a battery.</summary>
    public double MeteredSlots(int slot, int count) =>
        PvTwin.Model.Series.Sum(meteredShares.AsSpan(slot - Series.FromSlot, count));

    public float StoredKwhAfter(int slot) => storedKwh[slot - Series.FromSlot];

    /// <summary>The highest metered export of a day, as a quarter-hour's mean.</summary>
    public double PeakExportKw(PlantDay day)
    {
        var peakKwh = 0f;
        var export = Series.Of(Channel.GridExport);
        for (
            var at = Math.Max(day.FromSlot, Series.FromSlot) - Series.FromSlot;
            at < Math.Min(day.ToSlot, Series.ToSlot) - Series.FromSlot;
            at++
        )
        {
            peakKwh = evidence[at] == Evidence.Full && export[at] > peakKwh ? export[at] : peakKwh;
        }

        return peakKwh / QuarterHours.Hours;
    }

    /// <summary>The length of the last total, or the time between the last two meter stands, up to an instant.</summary>
    private static int DaysPerTotal(MeterHistory history, DateTimeOffset upTo) =>
        history
            .Weeks.Values.SelectMany(week => week.Totals)
            .Where(total => total.To <= upTo)
            .SelectMany(total => (DateTimeOffset[])[total.From, total.To])
            .Distinct()
            .OrderDescending()
            .Take(2)
            .ToList()
            is [var end, var start]
            ? (int)Math.Ceiling((end - start).TotalDays)
            : 0;

    private double ShareOfReadings(int slots) =>
        slots / Math.Max(1.0, evidence.Length - evidence.AsSpan().Count(Evidence.None));

    /// <summary>The short way through a day in which no channel is missing.</summary>
    private void TakeWhole(
        int fromSlot,
        int toSlot,
        PlantDay day,
        in EnergyFlows sum,
        MeterMerge merged,
        ref BatteryState battery
    )
    {
        var (charge, discharge, limits) = (
            Series.Of(Channel.BatteryCharge),
            Series.Of(Channel.BatteryDischarge),
            day.Battery
        );
        for (var (slot, at) = (fromSlot, fromSlot - Series.FromSlot); slot < toSlot; slot++, at++)
        {
            battery.Follow(charge[at], discharge[at], limits);
            (storedKwh[at], meteredShares[at]) = (battery.StoredKwh, 1);
            evidence[at] = batteryEvidence[at] = merged.Cover.Holds(slot) ? Evidence.Partial : Evidence.Full;
        }

        FullyMetered += sum;
        UnexplainedDischargeKwh += day.Equipment.Battery is null ? sum.BatteryDischarge : 0;
    }

    private void Complete(int slot, PlantDay day, bool isFromTotal, ref BatteryState battery)
    {
        var given = Series[slot];
        if (EnergyBalance.UnknownCount(given) == Channels.Energy.Count)
        {
            return;
        }

        var (limits, isFull) = (day.Battery, day.Equipment.Setup.IsFullFeedIn);
        var metered = limits.CapacityKwh > 0 ? given : ChannelSeries.WithIdleBattery(given);
        var needed = EnergyBalance.UnknownCount(metered) < EnergyBalance.UnknownCount(given) ? 3f : 5f;
        var knownShare = Math.Min(1, (Channels.Energy.Count - EnergyBalance.UnknownCount(given)) / needed);
        metered = isFull ? EnergyBalance.AllSold(metered) : metered;
        var flows = EnergyBalance.Solve(metered);
        var isSolved = EnergyBalance.UnknownCount(flows) == 0;
        if (!isSolved)
        {
            var trial = battery;
            var modelled = Model.FlowsAround(
                metered.Generation,
                metered.Consumption,
                QuarterHours.OfYear(slot),
                day,
                ref trial
            );
            flows = EnergyBalance.Complete(metered, modelled);

            // Under full feed-in no money hangs on the consumption.
            knownShare = isFull && !double.IsNaN(metered.Generation) ? 1 : knownShare;
            modelledOwnUseSlots +=
                !isFull
                && double.IsNaN(given.Generation + given.GridExport)
                && double.IsNaN(given.Consumption + given.GridImport)
                && double.IsNaN(given.Generation + given.Consumption)
                    ? 1
                    : 0;
            modelledDemandSlots += !isFull && double.IsNaN(given.GridImport) && double.IsNaN(given.Consumption) ? 1 : 0;
        }

        var batteryChannels =
            (double.IsNaN(given.BatteryCharge) ? 0 : 1) + (double.IsNaN(given.BatteryDischarge) ? 0 : 1);
        var isBatteryKnown = batteryChannels == 2 || (isSolved && (batteryChannels == 1 || !isFromTotal));
        batteryEvidence[slot - Series.FromSlot] =
            !isBatteryKnown ? Evidence.None
            : isFromTotal ? Evidence.Partial
            : Evidence.Full;

        battery.Follow((float)flows.BatteryCharge, (float)flows.BatteryDischarge, limits);
        (Series[slot], storedKwh[slot - Series.FromSlot]) = (flows, battery.StoredKwh);
        evidence[slot - Series.FromSlot] = isSolved && !isFromTotal ? Evidence.Full : Evidence.Partial;
        meteredShares[slot - Series.FromSlot] = isSolved && !isFromTotal ? 1 : knownShare;
        FullyMetered += EnergyBalance.UnknownCount(metered) == 0 ? flows : default;
        UnexplainedDischargeKwh += day.Equipment.Battery is null ? flows.BatteryDischarge : 0;
    }
}
