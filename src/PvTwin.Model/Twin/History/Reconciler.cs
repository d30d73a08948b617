using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.History;

/// <summary>The pipeline's first stage: turns what each meter recorded into one past of the house.</summary>
internal static class Reconciler
{
    /// <summary>A reading is overdue once it is more than a week late.</summary>
    private const int GraceDays = 8;

    /// <param name="system">The system that the meters saw.</param>
    /// <param name="asOf">No reading from this day on is used.</param>
    public static MeteredPast Reconcile(PvSystem system, SiteYear siteYear, MeterHistory readings, DateOnly asOf)
    {
        var end = Dates.Earlier(asOf, system.End?.EffectiveOn ?? asOf);
        var lastDischargeOn = LastDischargeBefore(end, readings, system.Calendar);
        var plant = Plant.Of(system, siteYear, new PlantCalibration { LastDischargeOn = lastDischargeOn });
        List<PlantDay> days = readings.Weeks.Count == 0 ? [] : [.. plant.DaysUntil(end)];
        var prior = HouseModel.Of(plant);

        var merged = MeterMerge.Merge(readings, days, prior);
        var slots = merged.Series.Slots;
        var coveredDays = days.FindAll(day => !day.Slots.Intersect(slots).IsEmpty);
        var meteredDays = coveredDays.ConvertAll(day => SumUp(day, merged, prior));
        var model = GridMeterFit.Fit(prior, meteredDays, merged.Series);
        var completed = ChannelCompletion.Complete(merged, coveredDays, model);

        var hasBattery = system.Hardware.Batteries.Count > 0;
        return new MeteredPast
        {
            Plant = plant,
            Days = days,
            MeteredDays = meteredDays,
            Readings = completed,
            StatesOfCharge = hasBattery ? readings.StatesOfCharge(slots.From.Number, slots.To.Number) : [],
            Model = model,
            Seasonless = merged.Coverage.Seasonless,
            LastDischargeOn = lastDischargeOn,
            End = completed.LastSlot() is { } last ? EndAt(last, coveredDays, merged.Coverage, readings) : null,
            Warnings = merged.Warnings,
        };
    }

    private static DateOnly? LastDischargeBefore(DateOnly end, MeterHistory readings, LocalCalendar calendar)
    {
        var last = readings.LastFlow(Channel.BatteryDischarge, calendar.StartOf(end));
        return last is null ? null : calendar.DayOf(last.Value);
    }

    private static MeteredDay SumUp(PlantDay day, MergedMeters merged, HouseModel prior)
    {
        var slots = merged.Series.Slots;
        var noon = Slot.Later(slots.From, Slot.Earlier(day.Slots.Middle, slots.Last));
        return MeteredDay.Of(day, merged.Series, prior.LoadShares, isFromTotal: merged.Coverage.IsSpread(noon));
    }

    private static EndOfReadings EndAt(Slot last, List<PlantDay> days, TotalCoverage coverage, MeterHistory readings)
    {
        var lastDay = days.FindLast(day => day.Slots.From <= last)!;

        // A total's end was rounded to a slot, so it may lie up to a slot after the last one that it fills.
        var usualGapDays = coverage.IsSpread(last) ? DaysPerTotal(readings, upTo: (last + 2).Start) : 0;
        return new EndOfReadings(lastDay.Date.AddDays(1), GraceDays + usualGapDays);
    }

    /// <summary>The length of the last total, or the time between the last two register readings.</summary>
    private static int DaysPerTotal(MeterHistory readings, DateTimeOffset upTo)
    {
        var totals = readings.Weeks.Values.SelectMany(week => week.Totals).Where(total => total.To <= upTo);
        var edges = totals.SelectMany(total => new[] { total.From, total.To }).Distinct();
        var latest = edges.OrderDescending().Take(2).ToList();
        return latest is [var end, var start] ? (int)Math.Ceiling((end - start).TotalDays) : 0;
    }
}
