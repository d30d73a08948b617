using PvTwin.Formats.Meters.Basics;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Times;

/// <summary>The intervals of a logger's rows: each reaches to its neighbour, unless a gap lies between them.</summary>
/// <param name="steps">The seconds from each time to the next.</param>
internal sealed class ClockIntervals(TimeAxis times, long[] steps)
{
    /// <summary>A logger may run this much late. A longer silence is a gap, and nothing is integrated in it.</summary>
    private const double LateFactor = 1.5;

    /// <summary>The length of the step before the first time, and of that after the last.</summary>
    private const long NoStep = 0;

    public RowInterval[] ToArray()
    {
        var intervals = new RowInterval[times.At.Length];
        for (var row = 0; row < intervals.Length; row++)
        {
            var at = times.At[row];
            var stepBefore = row - 1;
            var stepAfter = row;
            intervals[row] =
                times.Edge == StampEdge.Start
                    ? new RowInterval(at, at + CoveredSeconds(stepAfter, neighbour: stepBefore))
                    : new RowInterval(at - CoveredSeconds(stepBefore, neighbour: stepAfter), at);
        }

        return intervals;
    }

    /// <summary>How much of a step its row covers.</summary>
    /// <param name="neighbour">The step on the row's other side, which shows the logger's rate at that time.</param>
    private long CoveredSeconds(int step, int neighbour)
    {
        var seconds = LengthOf(step);
        if (seconds == times.UsualSeconds || IsInRun(step))
        {
            return seconds;
        }

        var expectedSeconds = IsInRun(neighbour) ? LengthOf(neighbour) : times.UsualSeconds;
        var isOnTime = seconds != NoStep && seconds <= LateFactor * expectedSeconds;
        return isOnTime ? seconds : expectedSeconds;
    }

    /// <summary>Three equal steps in a row are a change of the logger's rate, not three gaps.</summary>
    private bool IsInRun(int step)
    {
        var couldBeRate = LengthOf(step) is (> NoStep and <= Reading.MaxFineSeconds) or Seconds.PerDay;
        return couldBeRate && (StartsRun(step - 2) || StartsRun(step - 1) || StartsRun(step));
    }

    private bool StartsRun(int step) => LengthOf(step) == LengthOf(step + 1) && LengthOf(step) == LengthOf(step + 2);

    private long LengthOf(int step) => step >= 0 && step < steps.Length ? steps[step] : NoStep;
}
