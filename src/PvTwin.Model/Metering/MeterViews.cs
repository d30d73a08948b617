namespace PvTwin.Model.Metering;

/// <summary>What one meter recorded for a period.</summary>
/// <param name="Values">By <see cref="Channel"/>: kWh, or the state of charge from 0 to 1; NaN where there is none.</param>
public sealed record MeterPoint(string Meter, DateTimeOffset From, DateTimeOffset To, double[] Values);

/// <summary>The standing readings as they were recorded, meter by meter, with nothing estimated.</summary>
public static class MeterViews
{
    public static IEnumerable<MeterPoint> QuarterHourPoints(this MeterHistory history) =>
        from week in history.Weeks
        from slot in Enumerable.Range(0, MeterWeek.Slots)
        let values = Channels
            .Energy.Select(channel => Math.Round(week.Value.QuarterHourKwh(channel, slot), 3))
            .Append(Math.Round(week.Value.StateOfCharge(slot), 4))
            .ToArray()
        where Array.Exists(values, double.IsFinite)
        let start = QuarterHours.StartOf((week.Key.Week * MeterWeek.Slots) + slot)
        select new MeterPoint(week.Key.Meter, start, start.AddSeconds(QuarterHours.Seconds), values);

    /// <summary>Totals, and the energy between typed readings, which is negative where a counter fell.</summary>
    public static IEnumerable<MeterPoint> PeriodPoints(this MeterHistory history) =>
        from meter in history.Weeks.GroupBy(week => week.Key.Meter, week => week.Value)
        from channel in Channels.Energy
        from period in PeriodEnergy.In(meter.SelectMany(week => week.Totals), channel)
        group (channel, period.Kwh) by (Meter: meter.Key, period.From, period.To) into same
        select new MeterPoint(
            same.Key.Meter,
            same.Key.From,
            same.Key.To,
            [
                .. Channels.Energy.Select(channel =>
                    same.LastOrDefault(one => one.channel == channel, (channel, Kwh: double.NaN)).Kwh
                ),
            ]
        );
}
