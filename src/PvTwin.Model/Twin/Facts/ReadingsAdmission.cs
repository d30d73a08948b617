using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Holds readings against the clock and against what is known of the system.</summary>
public static class ReadingsAdmission
{
    public const int MaxMeters = 20;

    /// <summary>Cold, bright days with cloud edges lift output over the rating, but not this far.</summary>
    private const double MaxKwPerKwp = 1.3;

    private const double MaxDailyKwhPerKwp = 10;

    private static readonly TimeSpan ClockTolerance = TimeSpan.FromMinutes(5);

    public static string MeterName(string? given)
    {
        Require.That(
            given is null
                || (
                    given.Length is >= 1 and <= 40
                    && given.All(letter => char.IsLetterOrDigit(letter) || "-_. ".Contains(letter))
                ),
            "meter",
            "must be 1 to 40 letters, digits, spaces, dots, hyphens or underscores."
        );
        return given ?? MeterEvent.DefaultMeter;
    }

    /// <summary>Refuses readings from the future, and leaves out totals whose period has not ended.</summary>
    /// <param name="field">The field or option that most likely put readings in the future.</param>
    public static Admitted<MeterReadings> AgainstClock(MeterReadings readings, DateTimeOffset now, string field)
    {
        var limit = (now + ClockTolerance).ToUnixTimeSeconds();
        var lastStart = readings.Lasts.Max(reading => reading.FromUnixSeconds);
        if (lastStart > limit)
        {
            throw InvalidInputException.ForField(
                field,
                $"readings run to {DateTimeOffset.FromUnixTimeSeconds(lastStart):yyyy-MM-dd HH:mm} UTC, which is in the future. "
                    + "The likely cause is a wrong time zone or offset."
            );
        }

        bool IsUnfinished(Reading reading) => !reading.IsFine && reading.ToUnixSeconds > limit;
        if (!readings.Lasts.Any(IsUnfinished))
        {
            return new(readings, []);
        }

        var finished = readings.Select(channel => readings[channel].Where(reading => !IsUnfinished(reading)));
        Require.That(!finished.IsEmpty, field, "the only period given has not ended yet. Send its total when it has.");
        return new(finished, ["The last period has not ended yet, so its total is left out."]);
    }

    /// <summary>For totals that were typed, or that lie between typed readings.</summary>
    public static IEnumerable<string> Warnings(IEnumerable<MeterPoint> periods, SystemFacts facts) =>
        periods
            .SelectMany(period =>
            {
                var given = Channels
                    .Energy.Where(channel => !double.IsNaN(period.Values[(int)channel]))
                    .ToLookup(channel => period.Values[(int)channel] >= 0);
                var readings = new MeterReadings(
                    given[true]
                        .ToDictionary(
                            channel => channel,
                            IReadOnlyList<Reading> (channel) =>
                                [
                                    new Reading(
                                        period.From.ToUnixTimeSeconds(),
                                        period.To.ToUnixTimeSeconds(),
                                        period.Values[(int)channel]
                                    ),
                                ]
                        )
                );
                return given[false]
                    .Select(channel =>
                        $"The reading of {channel.InApi()} on {facts.Calendar.DayOf(period.To):O} is below the one before, so the time "
                        + "between is estimated. Send it again with the right figure, or with isNewDevice."
                    )
                    .Concat(readings.IsEmpty ? [] : Warnings(readings, facts));
            })
            .Take(10);

    public static IEnumerable<string> Warnings(MeterReadings readings, SystemFacts facts)
    {
        var (spec, calendar) = (facts.Spec, facts.Calendar);
        if (readings.From < calendar.StartOf(spec.CommissionedOn))
        {
            yield return $"The readings begin on {calendar.DayOf(readings.From):O}, before commissioning on {spec.CommissionedOn:O}. "
                + "The early ones are kept, and count if that date is corrected.";
        }

        var peakKwp =
            spec.Arrays.Sum(array => array.PeakKwp) + facts.Standing<ArrayAdded>().Sum(added => added.PeakKwp);
        var beyond = Channels
            .Energy.SelectMany(channel =>
                DailyKwh(readings[channel], calendar)
                    .Where(day => day.Kwh > Plausibility.MaxDailyKwh(channel, peakKwp, spec.AnnualConsumptionKwh ?? 0))
                    .Select(day => (day.On, day.Kwh, channel))
            )
            .Order()
            .ToList();
        if (beyond.Count > 0)
        {
            yield return $"Days that a system of {peakKwp} kWp cannot have had are held out and estimated ({beyond.DistinctBy(day => day.On).Count()}×, first "
                + $"{beyond[0].Kwh:0} kWh of {beyond[0].channel.InApi()} on {beyond[0].On:O}). They are kept, and count if the size is corrected.";
            yield break;
        }

        var excessive = readings[Channel.Generation]
            .Where(reading =>
                reading.MeanPowerKw > peakKwp * (reading.Seconds < 23 * 3600 ? MaxKwPerKwp : MaxDailyKwhPerKwp / 24)
            )
            .ToList();
        if (excessive.Count > 0)
        {
            yield return $"{excessive.Count} generation values are more than {peakKwp} kWp can produce, the first on "
                + $"{calendar.DayOf(excessive[0].From):O}. They count as given: check their unit and the system's size.";
        }
    }

    /// <summary>The sum of each day's intervals, and the daily mean of each total.</summary>
    private static IEnumerable<(DateOnly On, double Kwh)> DailyKwh(
        IReadOnlyList<Reading> readings,
        LocalCalendar calendar
    )
    {
        for (var index = 0; index < readings.Count; )
        {
            var (day, kwh) = (calendar.DayOf(readings[index].From), 0.0);
            for (
                var end = calendar.StartOf(day.AddDays(1)).ToUnixTimeSeconds();
                index < readings.Count && readings[index].FromUnixSeconds < end;
                index++
            )
            {
                kwh += readings[index].Value / Math.Max(1, readings[index].Seconds / 86_400.0);
            }

            yield return (day, kwh);
        }
    }
}
