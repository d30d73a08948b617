namespace PvTwin.Model.Metering;

/// <summary>Holds a meter event that was made elsewhere, as in an export, to the shape of those made here.</summary>
public static class MeterEventCheck
{
    public static void Check(this MeterEvent recorded, DateTimeOffset now)
    {
        bool IsPeriod(DateTimeOffset from, DateTimeOffset to) =>
            from >= Reading.Earliest && from <= to && to <= now.AddDays(2);
        var isSound = recorded switch
        {
            ReadingsRecorded day => day.IntervalMinutes is > 0 and <= Reading.MaxFineSeconds / 60
                && day.IntervalMinutes % 5 == 0
                && IsPeriod(day.Start, day.Start)
                && day.Start.UtcTicks % (5 * TimeSpan.TicksPerMinute) == 0
                && day.EnergyWh().Select(list => list?.Count ?? 0).Append(day.StateOfCharge?.Count ?? 0).Max()
                    * (long)day.IntervalMinutes
                    is > 0
                        and <= 2880
                && day.EnergyWh().All(list => list?.Any(wh => wh is < 0 or > 2_000_000) != true)
                && day.StateOfCharge?.Any(share => share is < 0 or > 1) != true,
            EnergyTotalRecorded total => IsPeriod(total.From, total.To) && (total.To - total.From).TotalHours >= 1,
            MeterRead stand => IsPeriod(stand.At, stand.At),
            PeriodVoided period => IsPeriod(period.From, period.To) && period.From < period.To,
            _ => false,
        };
        Require.That(
            isSound && (recorded as ChannelFigures)?.EnergyWh().Any(wh => wh is < 0 or > 1_000_000_000_000) != true,
            "type",
            "holds a time or a value that is out of range."
        );
    }
}
