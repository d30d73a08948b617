using PvTwin.Formats.Meters.Basics;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>
/// Turns a counter's register readings into the energy of each step. A glitch from which the counter comes back is
/// passed over. A daily counter starts from zero each day. After any other fall, or a leap, the count starts anew, and
/// that step is a gap. The thresholds are PvTwin's own choice.
/// </summary>
internal sealed class Counters
{
    /// <summary>A smaller glitch is rounding, and is not reported.</summary>
    private const double MinReportedGlitchKwh = 0.01;

    /// <summary>A daily counter that moves on the next date, after a longer rest than this, has begun again.</summary>
    private const int MinNightSeconds = 3 * Seconds.PerHour;

    // With more restarts than these two allow together, the column is no counter, or its unit is wrong.
    private const int RestartsAlwaysAllowed = 2;
    private const int ReadingsPerFurtherRestart = 10;

    private readonly ValueColumn column;
    private readonly CounterSeries counter;
    private readonly List<Reading> energies = [];
    private readonly List<int> glitchRows = [];
    private readonly List<int> restartRows = [];
    private double? finalLeapKwh;

    /// <summary>The last register reading that counts.</summary>
    private int last;

    /// <summary>The last register reading at which the counter moved.</summary>
    private int lastMove;

    private Counters(ValueColumn column, CounterSeries counter)
    {
        this.column = column;
        this.counter = counter;
    }

    public static List<Reading> Differences(ValueColumn column, LocalCalendar calendar, ImportNotes notes)
    {
        var walk = new Counters(column, CounterSeries.Of(column, calendar));
        walk.SkipLeadingZeros();
        walk.TakeAllSteps();
        walk.RequireFewRestarts();
        walk.Warn(notes);
        return walk.energies;
    }

    /// <summary>A logger that has no value yet writes zeros, from which it then leaps to the lifetime total.</summary>
    private void SkipLeadingZeros()
    {
        var first = counter.FirstAboveZero() ?? 0;
        if (first > 0 && counter.IsLeap(counter.Step(first - 1, first)))
        {
            glitchRows.Add(counter[0].Row);
            last = first;
            lastMove = first;
        }
    }

    private void TakeAllSteps()
    {
        var glitches = new CounterGlitches(counter);
        var next = last + 1;
        while (next < counter.Count)
        {
            if (glitches.EndOfGlitch(last, next, lastMove) is { } afterGlitch)
            {
                NoteGlitch(next);
                next = afterGlitch;
            }
            else
            {
                TakeStep(next);
                next++;
            }
        }
    }

    private void NoteGlitch(int at)
    {
        if (Math.Abs(counter.Step(last, at).Value) >= MinReportedGlitchKwh)
        {
            glitchRows.Add(counter[at].Row);
        }
    }

    private void TakeStep(int next)
    {
        var step = counter.Step(last, next);
        if (BeginsNewDay(next))
        {
            step = step with { Value = counter[next].Kwh };
        }
        else if (CatchesUp(next))
        {
            ForgetEnergiesSinceLastMove();
            step = counter.Step(lastMove, next);
        }

        Book(step, next);

        if (Moves(next))
        {
            lastMove = next;
        }

        last = next;
    }

    /// <summary>Whether a daily counter has begun again, even if its first value exceeds yesterday's total.</summary>
    private bool BeginsNewDay(int next)
    {
        if (!counter.IsDaily)
        {
            return false;
        }

        var falls = counter[next].Kwh < counter[last].Kwh;
        var rises = counter[next].Kwh > counter[last].Kwh;
        var hasRested = counter[next].At - counter[lastMove].At > MinNightSeconds;
        return falls || (rises && hasRested && !counter.AreOnSameDay(lastMove, next));
    }

    /// <summary>Whether a logger that was stuck on one value leaps to where the counter has got meanwhile.</summary>
    private bool CatchesUp(int next)
    {
        var wasStuck = !counter.IsDaily && lastMove < last;
        return wasStuck && counter.IsLeap(counter.Step(last, next)) && !counter.IsLeap(counter.Step(lastMove, next));
    }

    private void ForgetEnergiesSinceLastMove()
    {
        var stuckSince = counter[lastMove].At;
        var keptCount = energies.FindLastIndex(energy => energy.FromUnixSeconds < stuckSince) + 1;
        energies.RemoveRange(keptCount, energies.Count - keptCount);
    }

    /// <summary>A daily counter's reset to zero is no move: the new day's count has not begun.</summary>
    private bool Moves(int next)
    {
        var kwh = counter[next].Kwh;
        var rises = kwh > counter[last].Kwh;
        var falls = kwh < counter[last].Kwh;
        var isDailyReset = counter.IsDaily && kwh <= 0;
        return rises || (falls && !isDailyReset);
    }

    private void Book(Reading step, int next)
    {
        var isLeap = counter.IsLeap(step);
        var isFinalStep = next == counter.Count - 1;
        var isPossible = step.IsFine && step.MeanPowerKw <= Reading.MaxPowerKw;
        if (isLeap && isFinalStep && isPossible)
        {
            // No later value shows a new meter or a spike, so the file's word stands.
            finalLeapKwh = step.Value;
            energies.Add(step);
            return;
        }

        if (isLeap || step.Value < 0)
        {
            restartRows.Add(counter[next].Row);
            return;
        }

        // A daily counter says nothing of the days that its file leaves out.
        var missesADay = counter.IsDaily && step.Seconds >= Seconds.PerDay;
        if (missesADay)
        {
            return;
        }

        var usualSeconds = column.Times.UsualSeconds;
        var isPauseInFineData = !step.IsFine && usualSeconds <= Reading.MaxFineSeconds;
        if (isPauseInFineData)
        {
            energies.AddRange(CounterPauses.Split(step, FineStepKwhAfter(next), usualSeconds));
        }
        else
        {
            energies.Add(step);
        }
    }

    private double FineStepKwhAfter(int at)
    {
        if (at + 1 == counter.Count)
        {
            return 0;
        }

        var step = counter.Step(at, at + 1);
        return step.IsFine ? step.Value : 0;
    }

    private void RequireFewRestarts()
    {
        var maxRestarts = RestartsAlwaysAllowed + (counter.Count / ReadingsPerFurtherRestart);
        if (restartRows.Count > maxRestarts)
        {
            var row = restartRows[0];
            var reason = CounterMessages.TooManyRestarts(column.Values[row], column.QuotedName, restartRows.Count);
            throw column.FaultAt(row, reason);
        }
    }

    private void Warn(ImportNotes notes)
    {
        var name = column.QuotedName;
        if (glitchRows.Count > 0)
        {
            notes.Warn(CounterMessages.Glitches(name, glitchRows.Count, column.PlaceOf(glitchRows[0])));
        }

        if (restartRows.Count > 0)
        {
            notes.Warn(CounterMessages.Restarts(name, restartRows.Count, column.PlaceOf(restartRows[0])));
        }

        if (finalLeapKwh is { } leapKwh)
        {
            notes.Warn(CounterMessages.FinalLeap(name, leapKwh, column.PlaceOf(counter[^1].Row)));
        }
    }
}
