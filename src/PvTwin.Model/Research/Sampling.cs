using NodaTime;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Research;

/// <summary>Takes from one system what research may count.</summary>
public static class Sampling
{
    /// <summary>The calendar years that are over and metered. Those with full feed-in have no self-consumption to study.</summary>
    public static IEnumerable<SystemYear> Years(Projection projection)
    {
        var (system, past) = (projection.System, projection.Past);
        foreach (var year in past.MeteredDays.Select(day => day.Date.Year).Distinct())
        {
            var fine = MeteredSpan.From(past, Dates.NewYear(year), needsIntervals: true);
            if (
                (fine ?? MeteredSpan.From(past, Dates.NewYear(year), needsIntervals: false)) is { } span
                && !span.Days.Exists(day => day.Equipment.Profile.IsFullFeedIn)
            )
            {
                var loadMwh = span.Total.Consumption / 1000;
                yield return new SystemYear(
                    year,
                    span.SelfConsumptionShare,
                    span.SelfSufficiency,
                    Traits.Of(system, new DateOnly(year, 7, 1)),
                    loadMwh,
                    span.Days.Average(day => day.Equipment.PeakKwp) / loadMwh,
                    span.Days.Average(day => day.Equipment.Battery?.Spec.UsableKwh ?? 0) / loadMwh,
                    fine is null ? null : IntervalsOf(fine, system.Calendar)
                );
            }
        }
    }

    /// <summary>Of each kind, the latest change with a metered year on either side in which no other equipment came.</summary>
    public static IEnumerable<SystemChange> Changes(Projection projection)
    {
        var (system, past) = (projection.System, projection.Past);
        (ChangeKind Kind, IEnumerable<DateOnly> Days)[] kinds =
        [
            (ChangeKind.Battery, system.Hardware.Batteries.Take(1).Select(battery => battery.From)),
            (
                ChangeKind.Tariff,
                system.Events.OfType<TariffChanged>().Select(change => change.EffectiveOn).Distinct().Reverse()
            ),
            (ChangeKind.Expiry, [system.Hardware.Arrays[0].LastPaidDay.AddDays(1)]),
        ];
        bool IsAlone(ChangeKind kind, DateOnly day) =>
            !system.Events.Any(fact =>
                fact is ArrayAdded or ConsumerAdded or BatteryBought
                && fact.EffectiveOn > day.AddYears(-1)
                && fact.EffectiveOn < day.AddYears(1)
                && !(kind == ChangeKind.Battery && fact is BatteryBought && fact.EffectiveOn == day)
            );
        return kinds.SelectMany(entry =>
            entry
                .Days.Where(day => IsAlone(entry.Kind, day))
                .Select(day => ChangeOn(day, entry.Kind, past))
                .OfType<SystemChange>()
                .Take(1)
        );
    }

    private static SystemChange? ChangeOn(DateOnly day, ChangeKind kind, MeteredPast past) =>
        MeteredSpan.From(past, day, needsIntervals: false) is { } after
        && MeteredSpan.From(past, day.AddYears(-1), needsIntervals: false) is { } before
            ? new SystemChange(
                kind,
                after.SelfConsumptionShare - before.SelfConsumptionShare,
                after.SelfSufficiency - before.SelfSufficiency,
                (after.Total.Consumption / before.Total.Consumption) - 1
            )
            : null;

    private static IntervalFigures IntervalsOf(MeteredSpan span, LocalCalendar calendar)
    {
        var (sums, counts) = (new EnergyFlows[IntervalFigures.SeasonHours], new int[IntervalFigures.SeasonHours]);
        var (cutKwh, peakShare) = (new double[IntervalFigures.Caps.Count], 0.0);
        foreach (var day in span.Days)
        {
            var (first, fullKwh) = (24 * (day.Date.Month % 12 / 3), day.Equipment.PeakKwp * QuarterHours.Hours);
            foreach (var (slot, flows) in span.On(day))
            {
                var at =
                    first
                    + (
                        day.Slots.Count == QuarterHours.PerDay
                            ? day.Slots.OffsetOf(slot) / QuarterHours.PerHour
                            : Instant.FromDateTimeOffset(slot.Start).InZone(calendar.Zone).Hour
                    );
                (sums[at], counts[at], peakShare) = (
                    sums[at] + flows,
                    counts[at] + 1,
                    Math.Max(peakShare, flows.GridExport / fullKwh)
                );
                for (var cap = 0; cap < cutKwh.Length; cap++)
                {
                    cutKwh[cap] += Math.Max(0, flows.GridExport - (IntervalFigures.Caps[cap] * fullKwh));
                }
            }
        }

        var (metered, loadKwh) = (sums.Aggregate((sum, hour) => sum + hour), span.Total.Consumption);
        int[] Profile(Channel channel) =>
            [
                .. sums.Select(
                    (sum, at) =>
                        (int)Math.Round(1e6 * sum[channel] / (Math.Max(1, counts[at]) * QuarterHours.Hours) / loadKwh)
                ),
            ];
        return new IntervalFigures(
            span.Months[3..9].Sum(month => month.Consumption) / loadKwh,
            sums.Where((_, at) => at % 24 is >= 8 and < 20).Sum(sum => sum.Consumption) / metered.Consumption,
            peakShare,
            [.. cutKwh.Select(kwh => kwh / metered.Generation)],
            Profile(Channel.GridImport),
            Profile(Channel.GridExport)
        );
    }
}
