using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Warns of readings that do not fit the system's size or date. They are stored all the same.</summary>
internal static class UnlikelyReadings
{
    /// <summary>Cold, bright days with cloud edges lift output over the rating, but not this far.</summary>
    private const double MaxKwPerKwp = 1.3;

    private const double MaxDailyKwhPerKwp = 10;

    /// <summary>The day on which summer time begins has 23 hours.</summary>
    private const int ShortestDaySeconds = 23 * UnitFactors.SecondsPerHour;

    /// <summary>Warns of the totals of one period. A negative total means that a register reading went down.</summary>
    public static IEnumerable<Message> In(MeterPoint period, SystemFacts facts)
    {
        Dictionary<Channel, IReadOnlyList<Reading>> totals = [];
        foreach (var channel in Channels.Energy)
        {
            // A channel that was not given is NaN, and takes neither branch.
            var kwh = period.Values[(int)channel];
            if (kwh < 0)
            {
                yield return ReadingsAdmissionMessages.RegisterWentDown(channel, facts.Calendar.DayOf(period.To));
            }
            else if (kwh >= 0)
            {
                totals[channel] = [new Reading(period.From.ToUnixTimeSeconds(), period.To.ToUnixTimeSeconds(), kwh)];
            }
        }

        if (totals.Count == 0)
        {
            yield break;
        }

        foreach (var warning in In(new MeterReadings(totals), facts))
        {
            yield return warning;
        }
    }

    public static IEnumerable<Message> In(MeterReadings readings, SystemFacts facts)
    {
        var calendar = facts.Calendar;
        var commissionedOn = facts.Spec.CommissionedOn;
        if (readings.From < calendar.StartOf(commissionedOn))
        {
            yield return ReadingsAdmissionMessages.BeforeCommissioning(calendar.DayOf(readings.From), commissionedOn);
        }

        var peakKwp = facts.Spec.TotalPeakKwp() + facts.Standing<ArrayAdded>().Sum(added => added.PeakKwp);
        var sizeWarning = ImpossibleDays(readings, facts, peakKwp) ?? ExcessiveGeneration(readings, calendar, peakKwp);
        if (sizeWarning is not null)
        {
            yield return sizeWarning;
        }
    }

    /// <summary>Warns of days so far beyond the system's size that the outlook leaves them out.</summary>
    private static Message? ImpossibleDays(MeterReadings readings, SystemFacts facts, double peakKwp)
    {
        List<DailyEnergy> impossible = [];
        foreach (var channel in Channels.Energy)
        {
            var maxKwh = Plausibility.MaxDailyKwh(channel, peakKwp, facts.Spec.AnnualConsumptionKwh ?? 0);
            impossible.AddRange(ByDay(readings, channel, facts.Calendar).Where(day => day.Kwh > maxKwh));
        }

        if (impossible.Count == 0)
        {
            return null;
        }

        var dayCount = impossible.DistinctBy(day => day.On).Count();
        var first = impossible.OrderBy(day => day.On).ThenBy(day => day.Kwh).ThenBy(day => day.Channel).First();
        return ReadingsAdmissionMessages.ImpossibleDays(peakKwp, dayCount, first.Kwh, first.Channel, first.On);
    }

    /// <summary>Warns of single values that are too high for the modules, but still count.</summary>
    private static Message? ExcessiveGeneration(MeterReadings readings, LocalCalendar calendar, double peakKwp)
    {
        var generation = readings[Channel.Generation];
        var excessive = generation.Where(reading => reading.MeanPowerKw > peakKwp * MaxMeanKwPerKwp(reading)).ToList();
        if (excessive.Count == 0)
        {
            return null;
        }

        var firstOn = calendar.DayOf(excessive[0].From);
        return ReadingsAdmissionMessages.ExcessiveGeneration(excessive.Count, peakKwp, firstOn);
    }

    /// <summary>A reading of a day or more includes the night, so its mean power is far below the peak.</summary>
    private static double MaxMeanKwPerKwp(Reading reading) =>
        reading.Seconds < ShortestDaySeconds ? MaxKwPerKwp : MaxDailyKwhPerKwp / UnitFactors.HoursPerDay;

    /// <summary>
    /// Sums the readings that begin on each day. One that spans several days counts with its daily mean.
    /// </summary>
    private static IEnumerable<DailyEnergy> ByDay(MeterReadings readings, Channel channel, LocalCalendar calendar)
    {
        var series = readings[channel];
        var index = 0;
        while (index < series.Count)
        {
            var day = calendar.DayOf(series[index].From);
            var dayEndUnixSeconds = calendar.StartOf(day.AddDays(1)).ToUnixTimeSeconds();
            var kwh = 0.0;
            while (index < series.Count && series[index].FromUnixSeconds < dayEndUnixSeconds)
            {
                var daysSpanned = Math.Max(1, series[index].Seconds / (double)UnitFactors.SecondsPerDay);
                kwh += series[index].Value / daysSpanned;
                index++;
            }

            yield return new DailyEnergy(channel, day, kwh);
        }
    }

    private readonly record struct DailyEnergy(Channel Channel, DateOnly On, double Kwh);
}
