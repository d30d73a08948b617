using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Times;

/// <summary>Works out the interval that each row of power or energy covers.</summary>
internal static class Intervals
{
    private const long Hour = 3600;
    private const long Day = 24 * Hour;

    /// <summary>A logger may run this much late; a longer silence is a gap, across which nothing is integrated.</summary>
    private const double LateFactor = 1.5;

    public static (long From, long To)[] Of(Moments times, LocalCalendar calendar, RowPeriod? period = null)
    {
        if (times.End is { } ends)
        {
            var overlap = Enumerable
                .Range(1, ends.Length - 1)
                .FirstOrDefault(index => times.At[index] < ends[index - 1]);
            return overlap == 0
                ? [.. times.At.Zip(ends)]
                : throw times.Places[overlap].Fault($"the interval overlaps that of {times.Places[overlap - 1]}.");
        }

        var steps = Moments.Steps(times.At);
        var isOneADay =
            times.IsDailyOrLonger
            && Array.TrueForAll(steps, step => step >= 8 * Hour)
            && times.At.Select(at => calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(at))).Distinct().Count()
                == times.At.Length;
        return period is null && steps.Length == 0 && times.Precision <= Precision.Day
                ? throw times
                    .Places[0]
                    .Fault(
                        "one row does not show how long its interval is. Set the option period to day, week, month or year, or add a column 'end'."
                    )
            : period is not null || isOneADay ? InCalendar(times, steps, calendar, period)
            : OnClock(times, steps);
    }

    private static (long From, long To)[] OnClock(Moments times, long[] steps)
    {
        var usual = times.UsualSeconds;
        long StepAt(int index) => index >= 0 && index < steps.Length ? steps[index] : 0;
        bool StartsRun(int first) => StepAt(first) == StepAt(first + 1) && StepAt(first) == StepAt(first + 2);

        // Three equal steps in a row are a change of interval, not three gaps.
        bool IsRun(int index) =>
            StepAt(index) is > 0 and <= Reading.MaxFineSeconds or Day
            && (StartsRun(index - 2) || StartsRun(index - 1) || StartsRun(index));
        long Length(int index, int inward)
        {
            var step = StepAt(index);
            if (step == usual || IsRun(index))
            {
                return step;
            }

            var local = IsRun(index + inward) ? StepAt(index + inward) : usual;
            return step > 0 && step <= LateFactor * local ? step : local;
        }

        var intervals = new (long, long)[times.At.Length];
        foreach (var (index, at) in times.At.Index())
        {
            intervals[index] =
                times.Edge == StampEdge.Start ? (at, at + Length(index, -1)) : (at - Length(index - 1, 1), at);
        }

        return intervals;
    }

    /// <summary>Rows a day or more apart stand for the local day, week, month or year in which they fall.</summary>
    private static (long From, long To)[] InCalendar(
        Moments times,
        long[] steps,
        LocalCalendar calendar,
        RowPeriod? given
    )
    {
        var isEnd = times.Edge == StampEdge.End;
        var days = Array.ConvertAll(times.At, at => calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(at)));
        var namesEnds =
            isEnd
            && times.Precision <= Precision.Day
            && (times.Precision == Precision.Clock || !Array.TrueForAll(days, day => day.AddDays(1).Day == 1));
        days = namesEnds
            ? Array.ConvertAll(times.At, at => calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(at - 1)))
            : days;
        var stepDays = Array.ConvertAll(steps, step => (step + (12 * Hour)) / Day);
        var shortestDays = stepDays.DefaultIfEmpty().Min();
        var isWeekly = steps.Length > 1 && shortestDays == 7 && Array.TrueForAll(stepDays, count => count % 7 == 0);
        var isYearly =
            times.Precision == Precision.Year
            || (
                shortestDays >= 365
                && times.Precision != Precision.Month
                && Array.TrueForAll(days, day => day.DayOfYear == 1 || day.AddDays(1).DayOfYear == 1)
            );

        // A system's first month may be dated to its first day. Rows that are all months apart could be quarters.
        var isMonthly =
            times.Precision == Precision.Month
            || (
                days.Length > 1
                && days.Skip(days.Length > 2 ? 1 : 0).All(day => day.Day == 1 || day.AddDays(1).Day == 1)
                && stepDays.Skip(days.Length > 2 ? 1 : 0).DefaultIfEmpty().Min() is >= 28 and <= 31
                && (days[0].Year, days[0].Month) != (days[1].Year, days[1].Month)
            );
        var kind = given
            ?? (
                isYearly ? RowPeriod.Year
                : isMonthly ? RowPeriod.Month
                : isWeekly ? RowPeriod.Week
                : shortestDays <= 1 ? RowPeriod.Day
                : throw times
                    .Places[0]
                    .Fault(
                        "the rows do not show whether they are days, weeks, months or years. Set the option period, or add a column 'end'."
                    )
            );
        (DateOnly From, DateOnly To) Period(DateOnly day) =>
            kind == RowPeriod.Year ? (new(day.Year, 1, 1), new(day.Year + 1, 1, 1))
            : kind == RowPeriod.Month ? (new(day.Year, day.Month, 1), new DateOnly(day.Year, day.Month, 1).AddMonths(1))
            : kind == RowPeriod.Week
                ? isEnd ? (day.AddDays(-6), day.AddDays(1))
                    : (day, day.AddDays(7))
            : (day, day.AddDays(1));
        var periods = Array.ConvertAll(days, Period);
        return
            Enumerable.Range(1, periods.Length - 1).FirstOrDefault(index => periods[index].From < periods[index - 1].To)
                is var twice
                    and > 0
            ? throw times
                .Places[twice]
                .Fault(
                    $"the row falls in the same period as {times.Places[twice - 1]}. Check the options period and timeZone."
                )
            : Array.ConvertAll(periods, period =>
                (calendar.StartOf(period.From).ToUnixTimeSeconds(), calendar.StartOf(period.To).ToUnixTimeSeconds())
            );
    }
}
