namespace PvTwin.Model.Metering;

/// <summary>What one meter recorded for a period.</summary>
/// <param name="Values">
/// By <see cref="Channel"/>: kWh, or the state of charge from 0 to 1; NaN where there is none.
/// </param>
public sealed record MeterPoint(string Meter, DateTimeOffset From, DateTimeOffset To, double[] Values);

/// <summary>The effective readings as they were recorded, meter by meter, with nothing estimated.</summary>
public static class MeterViews
{
    // The digits that are stored: whole Wh, and ten-thousandths of a full battery.
    private const int KwhDigits = 3;
    private const int StateOfChargeDigits = 4;

    /// <summary>The quarter-hours in which any channel has a value.</summary>
    public static IEnumerable<MeterPoint> QuarterHourPoints(this MeterHistory history)
    {
        foreach (var (key, week) in history.Weeks)
        {
            for (var slotOfWeek = 0; slotOfWeek < MeterWeek.Slots; slotOfWeek++)
            {
                var values = ValuesAt(week, slotOfWeek);
                if (Array.Exists(values, double.IsFinite))
                {
                    var start = QuarterHours.StartOf((key.Week * MeterWeek.Slots) + slotOfWeek);
                    yield return new MeterPoint(key.Meter, start, start.AddSeconds(QuarterHours.Seconds), values);
                }
            }
        }
    }

    /// <summary>Totals, and the energy between typed readings, which is negative where a counter fell.</summary>
    public static IEnumerable<MeterPoint> PeriodPoints(this MeterHistory history)
    {
        var weeksByMeter = history.Weeks.GroupBy(entry => entry.Key.Meter, entry => entry.Value);
        return weeksByMeter.SelectMany(weeks => PeriodPointsOf(meter: weeks.Key, weeks));
    }

    private static double[] ValuesAt(MeterWeek week, int slotOfWeek)
    {
        var values = new double[Channels.All.Count];
        foreach (var channel in Channels.Energy)
        {
            values[(int)channel] = Math.Round(week.QuarterHourKwh(channel, slotOfWeek), KwhDigits);
        }

        values[(int)Channel.StateOfCharge] = Math.Round(week.StateOfCharge(slotOfWeek), StateOfChargeDigits);
        return values;
    }

    private static IEnumerable<MeterPoint> PeriodPointsOf(string meter, IEnumerable<MeterWeek> weeks)
    {
        var figures = weeks.SelectMany(week => week.Totals);
        var periods =
            from channel in Channels.Energy
            from energy in PeriodEnergy.In(figures, channel)
            group (channel, energy.Kwh) by (energy.From, energy.To);

        foreach (var period in periods)
        {
            var values = new double[Channels.Energy.Count];
            Array.Fill(values, double.NaN);
            foreach (var (channel, kwh) in period)
            {
                values[(int)channel] = kwh;
            }

            yield return new MeterPoint(meter, period.Key.From, period.Key.To, values);
        }
    }
}
