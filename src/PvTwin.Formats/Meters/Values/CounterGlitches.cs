namespace PvTwin.Formats.Meters.Values;

/// <summary>
/// Finds where a counter leaves its course and comes back to it: a spike, a slight step back, or a dip. The thresholds
/// are PvTwin's own choice.
/// </summary>
internal sealed class CounterGlitches(CounterSeries counter)
{
    /// <summary>A rise that has not been taken back within this many readings is no spike.</summary>
    private const int MaxSpikeReadings = 12;

    /// <summary>A dip that has not ended after this many further changes is a new start.</summary>
    private const int MaxDipChanges = 200;

    // A counter may step back by the smaller of these two amounts without starting anew.
    private const double MaxStepBackKwh = 1;
    private const double MaxStepBackShare = 0.01;

    /// <summary>The step that ends a dip makes up at least this share of its depth.</summary>
    private const double MinRecoveryShare = 0.5;

    /// <param name="lastIndex">The index of the last reading that was accepted.</param>
    /// <param name="nextIndex">The index of the reading at which a glitch may begin.</param>
    /// <param name="lastMoveIndex">The index of the last reading at which the counter moved.</param>
    /// <returns>The index of the first reading after the glitch; null if no glitch begins here.</returns>
    public int? EndOfGlitch(int lastIndex, int nextIndex, int lastMoveIndex)
    {
        var lastKwh = counter[lastIndex].Kwh;
        var nextKwh = counter[nextIndex].Kwh;
        if (nextKwh >= lastKwh)
        {
            return EndOfSpike(lastIndex, nextIndex);
        }

        var isSlightStepBack = lastKwh - nextKwh <= AllowedStepBackKwh(lastKwh);
        return isSlightStepBack ? nextIndex + 1 : EndOfDip(lastIndex, nextIndex, lastMoveIndex);
    }

    private static double AllowedStepBackKwh(double kwh) => Math.Min(MaxStepBackKwh, MaxStepBackShare * kwh);

    /// <summary>
    /// Finds the end of a sudden rise that is taken back, as when a daily counter wakes with yesterday's total.
    /// </summary>
    private int? EndOfSpike(int lastIndex, int peakIndex)
    {
        var rise = counter.Step(lastIndex, peakIndex);
        var isLarge = rise.Value > CounterSeries.HarmlessKwh;

        // In a file with few rises, the spike itself sets the usual rate.
        var isSudden = counter.IsSteep(rise) || rise.MeanPowerKw == counter.UsualKw;
        if (!isLarge || !isSudden)
        {
            return null;
        }

        var searchEnd = Math.Min(counter.Count, peakIndex + MaxSpikeReadings);
        for (var index = peakIndex + 1; index < searchEnd; index++)
        {
            var hasFallen = counter[index].Kwh < counter[peakIndex].Kwh - CounterSeries.HarmlessKwh;
            if (hasFallen)
            {
                return IsBackFromSpike(lastIndex, peakIndex, index) ? index : null;
            }
        }

        return null;
    }

    private bool IsBackFromSpike(int lastIndex, int peakIndex, int index)
    {
        var kwh = counter[index].Kwh;
        var continuesCount = kwh >= counter[lastIndex].Kwh;
        var isNearerToLastThanPeak = kwh - counter[lastIndex].Kwh < counter[peakIndex].Kwh - kwh;
        var isNoRestart = counter.IsDaily ? counter.AreOnSameDay(index, peakIndex) : kwh > 0;
        return continuesCount && isNearerToLastThanPeak && isNoRestart;
    }

    private int? EndOfDip(int lastIndex, int bottomIndex, int lastMoveIndex)
    {
        var lastKwh = counter[lastIndex].Kwh;
        var recoveredKwh = lastKwh - AllowedStepBackKwh(lastKwh);
        var changes = 0;
        for (var index = bottomIndex + 1; index < counter.Count && changes < MaxDipChanges; index++)
        {
            if (counter[index].Kwh >= recoveredKwh)
            {
                var isGlitch = counter.IsDaily
                    ? changes == 0 && ResumesTheDay(lastIndex, lastMoveIndex, index)
                    : JumpsBack(lastIndex, bottomIndex, index);
                return isGlitch ? index : null;
            }

            if (counter[index].Kwh != counter[index - 1].Kwh)
            {
                changes++;
            }
        }

        return null;
    }

    /// <summary>A daily counter recovers only on the day of its last move, or to the very same value.</summary>
    private bool ResumesTheDay(int lastIndex, int lastMoveIndex, int index) =>
        counter[index].Kwh == counter[lastIndex].Kwh || counter.AreOnSameDay(lastMoveIndex, index);

    /// <summary>A new meter that reaches the old one's value at the usual rate has not jumped back.</summary>
    private bool JumpsBack(int lastIndex, int bottomIndex, int index)
    {
        var depthKwh = counter[lastIndex].Kwh - counter[bottomIndex].Kwh;
        var recovery = counter.Step(index - 1, index);
        return counter.IsSteep(recovery) && recovery.Value >= MinRecoveryShare * depthKwh;
    }
}
