using PvTwin.Formats.Meters.Basics;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Times;

/// <summary>The intervals of a logger's rows: each reaches to its neighbour, unless a gap lies between them.</summary>
/// <param name="steps">The seconds from each time to the next.</param>
internal sealed class ClockIntervals(TimeAxis times, long[] steps)
{
    /// <summary>
    /// A step may be this many times as long as expected. A longer silence is a gap, and nothing is integrated in it.
    /// </summary>
    private const double LateFactor = 1.5;

    /// <summary>
    /// Stands for the length of a step that does not exist: before the first time, or after the last.
    /// </summary>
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
                    ? new RowInterval(at, at + CoveredSeconds(stepAfter, neighbourIndex: stepBefore))
                    : new RowInterval(at - CoveredSeconds(stepBefore, neighbourIndex: stepAfter), at);
        }

        return intervals;
    }

    /// <summary>How much of a step its row covers.</summary>
    /// <param name="neighbourIndex">
    /// The index of the step on the row's other side, which shows the logger's rate at that time.
    /// </param>
    private long CoveredSeconds(int stepIndex, int neighbourIndex)
    {
        var seconds = LengthOf(stepIndex);
        if (seconds == times.UsualSeconds || IsInRun(stepIndex))
        {
            return seconds;
        }

        var expectedSeconds = IsInRun(neighbourIndex) ? LengthOf(neighbourIndex) : times.UsualSeconds;
        var isOnTime = seconds != NoStep && seconds <= LateFactor * expectedSeconds;
        return isOnTime ? seconds : expectedSeconds;
    }

    /// <summary>Three equal steps in a row are a change of the logger's rate, not three gaps.</summary>
    private bool IsInRun(int stepIndex)
    {
        var couldBeRate = LengthOf(stepIndex) is (> NoStep and <= Reading.MaxFineSeconds) or Seconds.PerDay;
        return couldBeRate && (StartsRun(stepIndex - 2) || StartsRun(stepIndex - 1) || StartsRun(stepIndex));
    }

    private bool StartsRun(int stepIndex) =>
        LengthOf(stepIndex) == LengthOf(stepIndex + 1) && LengthOf(stepIndex) == LengthOf(stepIndex + 2);

    private long LengthOf(int stepIndex) => stepIndex >= 0 && stepIndex < steps.Length ? steps[stepIndex] : NoStep;
}
