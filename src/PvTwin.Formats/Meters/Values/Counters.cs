using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Turns a running total into the energy of each step. The thresholds are PvTwin's own choice.</summary>
internal sealed class Counters
{
    /// <summary>A dip that has not ended after this many further values is a new start.</summary>
    private const int MaxDipValues = 200;

    /// <summary>Days of snow on the roof; a longer standstill is kept as a total.</summary>
    private const long MaxStillSeconds = 4 * 86_400;

    private readonly ValueColumn column;
    private readonly LocalCalendar calendar;
    private readonly List<(long At, double Kwh, int Row)> points = [];
    private readonly List<Reading> readings = [];
    private readonly double usualKw;
    private readonly List<int> glitches = [],
        restarts = [];
    private double? lastLeapKwh;

    private Counters(ValueColumn column, LocalCalendar calendar)
    {
        (this.column, this.calendar) = (column, calendar);
        points.AddRange(
            column
                .Values.Select((value, row) => (column.Times.ReadAt[row], Kwh: value * column.Scale, row))
                .Where(point => !double.IsNaN(point.Kwh))
        );

        // A rise that follows a fall may be a jump back, and says nothing of the rate.
        var rates = Enumerable
            .Range(1, Math.Max(0, points.Count - 1))
            .Where(at => points[at].Kwh > points[at - 1].Kwh && !(at > 1 && points[at - 1].Kwh < points[at - 2].Kwh))
            .Select(at => Between(at - 1, at).MeanPowerKw)
            .Order()
            .ToList();
        usualKw = rates.Count == 0 ? 0 : rates[(rates.Count - 1) * 3 / 4];
    }

    /// <summary>
    /// The energy between successive values. A dip from which the counter jumps back is a glitch and is passed over, as is a spike.
    /// A daily counter starts from zero. After any other fall, or a leap, the count starts anew, and that interval is a gap.
    /// </summary>
    public static List<Reading> Differences(ValueColumn column, LocalCalendar calendar, ImportNotes notes)
    {
        var counter = new Counters(column, calendar);
        counter.Walk();
        string Tally(List<int> rows) => $"({rows.Count}×, first in {column.Times.Places[rows[0]]})";
        notes.Warn(
            counter.glitches.Count == 0
                ? null
                : $"The counter {column.Name} dips or spikes and recovers {Tally(counter.glitches)}. No energy is booked for that."
        );
        notes.Warn(
            counter.restarts.Count == 0
                ? null
                : $"The counter {column.Name} starts anew {Tally(counter.restarts)}. Each such interval is a gap."
        );
        notes.Warn(
            counter.lastLeapKwh is not { } kwh
                ? null
                : $"The counter {column.Name} leaps by {kwh:0} kWh in its last step "
                    + $"({column.Times.Places[counter.points[^1].Row]}). The total includes that. An outlook holds it out if the system cannot have had it; else void that day."
        );
        return counter.restarts.Count > 2 + (counter.points.Count / 10)
            ? throw column.FaultAt(
                counter.restarts[0],
                $"is one of {counter.restarts.Count} falls or leaps of this counter. Check the options values and unit."
            )
            : counter.readings;
    }

    private void Walk()
    {
        var isDaily = IsDaily();

        // A logger that has no value yet writes zeros, from which the counter then leaps to its lifetime total.
        var first = points.FindIndex(point => point.Kwh > 0);
        var leaps = first > 0 && IsLeap(Between(first - 1, first));
        glitches.AddRange(leaps ? [points[0].Row] : []);
        var (last, moved) = leaps ? (first, first) : (0, 0);
        for (var next = last + 1; next < points.Count; next++)
        {
            var (high, value) = (points[last].Kwh, points[next].Kwh);
            var back =
                value >= high ? EndOfSpike(last, next, isDaily)
                : high - value <= Slack(high) ? next + 1
                : EndOfDip(last, next, isDaily ? moved : null);
            if (back > 0)
            {
                // Less than 10 Wh is rounding.
                glitches.AddRange(Math.Abs(high - value) >= 0.01 ? [points[next].Row] : []);
                next = back - 1;
                continue;
            }

            var isNewDay =
                isDaily
                && value != high
                && (value < high || (DayOf(moved) != DayOf(next) && points[next].At - points[moved].At > 3 * 3600));
            var step = isNewDay ? Between(last, next) with { Value = value } : Between(last, next);
            if (!isDaily && IsLeap(step) && moved < last && !IsLeap(Between(moved, next)))
            {
                // The logger was stuck on one value, and has caught up.
                var stuck = readings.FindLastIndex(reading => reading.FromUnixSeconds < points[moved].At) + 1;
                readings.RemoveRange(stuck, readings.Count - stuck);
                step = Between(moved, next);
            }

            if (
                IsLeap(step)
                && step is { IsFine: true, MeanPowerKw: <= Reading.MaxPowerKw }
                && next == points.Count - 1
            )
            {
                // No later value shows a new meter or a spike, so the file's word stands.
                lastLeapKwh = step.Value;
                readings.Add(step);
            }
            else if (step.Value < 0 || IsLeap(step))
            {
                restarts.Add(points[next].Row);
            }
            else if (!isDaily || step.Seconds < 86_400)
            {
                Book(
                    step,
                    next + 1 < points.Count && Between(next, next + 1) is { IsFine: true } after ? after.Value : 0
                );
            }

            (last, moved) = (next, value > high || (value < high && (value > 0 || !isDaily)) ? next : moved);
        }
    }

    /// <summary>How far a counter may step back without starting anew.</summary>
    private static double Slack(double kwh) => Math.Min(1, 0.01 * kwh);

    /// <summary>Far beyond both the counter's own rate and what a house connection, or a car's long charge, can bring in that time.</summary>
    private bool IsLeap(Reading step) =>
        step.Value > 1
        && step.MeanPowerKw
            > Math.Min(
                Reading.MaxPowerKw,
                Math.Max(
                    10 * usualKw,
                    step.Seconds < 20 * 3600 ? 45
                        : step.Seconds < 5 * 86_400 ? 12
                        : 5
                )
            );

    private bool IsSteep(Reading step) => step.MeanPowerKw > 4 * usualKw;

    /// <summary>Whether the counter begins again on at least every other day, and never shows more than it has gained.</summary>
    private bool IsDaily()
    {
        var (restarted, gainedKwh, previous) = (0, 0.0, double.NaN);
        foreach (var (_, kwh, _) in points.Where(point => point.Kwh > 0))
        {
            (restarted, gainedKwh, previous) = (
                restarted + (kwh < 0.5 * previous ? 1 : 0),
                gainedKwh + (kwh > previous ? kwh - previous : 0),
                kwh
            );
        }

        var days = points.DistinctBy(point => point.At / 86_400).Count();
        return !column.Times.IsDailyOrLonger
            && (
                column.Header.Senses.Contains("daily")
                || (
                    restarted >= Math.Max(1, (days - 1) / 2)
                    && points[^1].At - points[0].At >= 20 * 3600
                    && points.TrueForAll(point => point.Kwh <= 1.5 * gainedKwh)
                )
            );
    }

    /// <param name="moved">For a daily counter, its last rise. It recovers only on that day, or to the very same value.</param>
    /// <returns>The point at which the counter has jumped back, or −1. A new meter that gets there at the usual rate has not.</returns>
    private int EndOfDip(int last, int next, int? moved)
    {
        var high = points[last].Kwh;
        for (var (at, changes) = (next + 1, 0); at < points.Count && changes < MaxDipValues; at++)
        {
            if (points[at].Kwh >= high - Slack(high))
            {
                return (
                    moved is { } day
                        ? changes == 0 && (points[at].Kwh == high || DayOf(day) == DayOf(at))
                        : IsSteep(Between(at - 1, at)) && Between(at - 1, at).Value >= 0.5 * (high - points[next].Kwh)
                )
                    ? at
                    : -1;
            }

            changes += points[at].Kwh == points[at - 1].Kwh ? 0 : 1;
        }

        return -1;
    }

    /// <summary>A daily counter spikes when it wakes with yesterday's total.</summary>
    /// <returns>The point at which the counter is back from a steep rise, or −1.</returns>
    private int EndOfSpike(int last, int next, bool isDaily)
    {
        const int MaxSpikeValues = 12;
        var isSpike =
            Between(last, next) is { Value: > 1 } rise
            && (IsSteep(rise) || next + 1 < points.Count && usualKw == rise.MeanPowerKw);
        for (var at = next + 1; isSpike && at < Math.Min(points.Count, next + MaxSpikeValues); at++)
        {
            if (points[at].Kwh < points[next].Kwh - 1)
            {
                var isBack =
                    points[at].Kwh >= points[last].Kwh
                    && (points[at].Kwh > 0 || isDaily)
                    && (!isDaily || DayOf(at) == DayOf(next));
                return isBack && points[at].Kwh - points[last].Kwh < points[next].Kwh - points[at].Kwh ? at : -1;
            }
        }

        return -1;
    }

    /// <summary>
    /// If a pause in fine data brought no more than one step's worth, the counter stood still until that step, as at night. More than
    /// that is a total, for whole quarter-hours, so that it meets the fine data on both sides.
    /// </summary>
    private void Book(Reading reading, double nextStepKwh)
    {
        const double NextToNothingKwh = 0.11;
        var (from, to) = (reading.FromUnixSeconds, reading.ToUnixSeconds);
        if (reading.IsFine || column.Times.UsualSeconds > Reading.MaxFineSeconds)
        {
            readings.Add(reading);
        }
        else if (
            reading.Value <= NextToNothingKwh + (2 * Math.Max(0, nextStepKwh))
            && reading.Seconds <= MaxStillSeconds
        )
        {
            var stepFrom = to - Math.Max(ReadingsToEvents.FinestSeconds, column.Times.UsualSeconds);
            readings.AddRange(
                Holds.Pieces(new Reading(from, stepFrom, 0)).Append(new Reading(stepFrom, to, reading.Value))
            );
        }
        else
        {
            var (start, end) = ((from + 899) / 900 * 900, to / 900 * 900);
            readings.AddRange(
                new Reading[] { new(from, start, 0), new(start, end, reading.Value), new(end, to, 0) }.Where(part =>
                    part.Seconds > 0
                )
            );
        }
    }

    private DateOnly DayOf(int point) => calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(points[point].At - 1));

    private Reading Between(int from, int to) => new(points[from].At, points[to].At, points[to].Kwh - points[from].Kwh);
}
