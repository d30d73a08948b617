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

    // A counter may step back by the smaller of these without starting anew.
    private const double MaxStepBackKwh = 1;
    private const double MaxStepBackShare = 0.01;

    /// <summary>The step that ends a dip makes up at least this share of its depth.</summary>
    private const double MinRecoveryShare = 0.5;

    /// <param name="last">The last reading that counts.</param>
    /// <param name="next">The reading in question.</param>
    /// <param name="lastMove">The last reading at which the counter moved.</param>
    /// <returns>The first reading after the glitch that begins at <paramref name="next"/>; null if none does.</returns>
    public int? EndOfGlitch(int last, int next, int lastMove)
    {
        var lastKwh = counter[last].Kwh;
        var nextKwh = counter[next].Kwh;
        if (nextKwh >= lastKwh)
        {
            return EndOfSpike(last, next);
        }

        var isSlightStepBack = lastKwh - nextKwh <= AllowedStepBackKwh(lastKwh);
        return isSlightStepBack ? next + 1 : EndOfDip(last, next, lastMove);
    }

    private static double AllowedStepBackKwh(double kwh) => Math.Min(MaxStepBackKwh, MaxStepBackShare * kwh);

    /// <summary>A daily counter, for one, spikes when it wakes with yesterday's total.</summary>
    private int? EndOfSpike(int last, int peak)
    {
        var rise = counter.Step(last, peak);
        var isLarge = rise.Value > CounterSeries.HarmlessKwh;

        // In a file with few rises, the spike itself sets the usual rate.
        var isSudden = counter.IsSteep(rise) || rise.MeanPowerKw == counter.UsualKw;
        if (!isLarge || !isSudden)
        {
            return null;
        }

        var searchEnd = Math.Min(counter.Count, peak + MaxSpikeReadings);
        for (var at = peak + 1; at < searchEnd; at++)
        {
            var hasFallen = counter[at].Kwh < counter[peak].Kwh - CounterSeries.HarmlessKwh;
            if (hasFallen)
            {
                return IsBackFromSpike(last, peak, at) ? at : null;
            }
        }

        return null;
    }

    private bool IsBackFromSpike(int last, int peak, int at)
    {
        var kwh = counter[at].Kwh;
        var continuesCount = kwh >= counter[last].Kwh;
        var isNearerToLastThanPeak = kwh - counter[last].Kwh < counter[peak].Kwh - kwh;
        var isNoRestart = counter.IsDaily ? counter.AreOnSameDay(at, peak) : kwh > 0;
        return continuesCount && isNearerToLastThanPeak && isNoRestart;
    }

    private int? EndOfDip(int last, int bottom, int lastMove)
    {
        var lastKwh = counter[last].Kwh;
        var recoveredKwh = lastKwh - AllowedStepBackKwh(lastKwh);
        var changes = 0;
        for (var at = bottom + 1; at < counter.Count && changes < MaxDipChanges; at++)
        {
            if (counter[at].Kwh >= recoveredKwh)
            {
                var isGlitch = counter.IsDaily
                    ? changes == 0 && ResumesTheDay(last, lastMove, at)
                    : JumpsBack(last, bottom, at);
                return isGlitch ? at : null;
            }

            if (counter[at].Kwh != counter[at - 1].Kwh)
            {
                changes++;
            }
        }

        return null;
    }

    /// <summary>A daily counter recovers only on the day of its last move, or to the very same value.</summary>
    private bool ResumesTheDay(int last, int lastMove, int at) =>
        counter[at].Kwh == counter[last].Kwh || counter.AreOnSameDay(lastMove, at);

    /// <summary>A new meter that reaches the old one's value at the usual rate has not jumped back.</summary>
    private bool JumpsBack(int last, int bottom, int at)
    {
        var depthKwh = counter[last].Kwh - counter[bottom].Kwh;
        var recovery = counter.Step(at - 1, at);
        return counter.IsSteep(recovery) && recovery.Value >= MinRecoveryShare * depthKwh;
    }
}
