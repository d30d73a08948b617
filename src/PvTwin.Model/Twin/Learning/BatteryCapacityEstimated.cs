using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Learning;

/// <summary>
/// The capacity that a past month's readings show, dated to the month's last day. It is a record: outlooks read the readings, not this.
/// A later event with the same <c>from</c> takes its place.
/// </summary>
public sealed record BatteryCapacityEstimated : SystemEvent
{
    /// <summary>The first of the month, or the day on which the battery was installed.</summary>
    public required DateOnly From { get; init; }

    /// <summary>Null, like the fields below, if corrected readings no longer carry an estimate.</summary>
    public double? UsableKwh { get; init; }

    public double? StandardErrorKwh { get; init; }

    public CapacitySource? Source { get; init; }

    /// <summary>The deep discharges that it rests on.</summary>
    public int? Swings { get; init; }

    /// <summary>The events that make the stream say what today's outlook does of the months that are over.</summary>
    internal static IEnumerable<BatteryCapacityEstimated> Due(SystemFacts facts, Outlook outlook)
    {
        if (outlook.AsOf >= outlook.Lifetime.HorizonOn)
        {
            return [];
        }

        static BatteryCapacityEstimated Blank(DateOnly from) =>
            new() { EffectiveOn = Dates.NextMonth(from).AddDays(-1), From = from };
        var recorded = facts
            .Standing<BatteryCapacityEstimated>()
            .GroupBy(estimate => estimate.From)
            .Select(month => month.Last())
            .ToList();
        var current = (outlook.Battery?.EarlierMeasurements.Concat(outlook.Battery.Measurements) ?? [])
            .Where(point => point.From is not null)
            .Select(point =>
                Blank(point.From!.Value) with
                {
                    UsableKwh = point.UsableKwh,
                    StandardErrorKwh = point.StandardErrorKwh,
                    Source = point.Source,
                    Swings = point.Swings,
                }
            )
            .Where(estimate => estimate.EffectiveOn < outlook.AsOf);
        return current
            .UnionBy(recorded.Select(estimate => Blank(estimate.From)), estimate => estimate.From)
            .Except(recorded)
            .OrderBy(estimate => estimate.From);
    }
}
