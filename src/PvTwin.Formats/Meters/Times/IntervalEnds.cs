using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>
/// Reads the ends that a file gives for its intervals. PvTwin's end is the first instant that an interval no longer
/// covers, but many files name the last day, minute or second that it does cover.
/// </summary>
internal static class IntervalEnds
{
    /// <summary>Meters begin their intervals on multiples of this.</summary>
    private const int GridSeconds = 5 * Seconds.PerMinute;

    /// <summary>How far the last minute of such an interval lies past the grid, as 00:14 does past 00:10.</summary>
    private const int LastMinuteSeconds = GridSeconds - Seconds.PerMinute;

    /// <param name="order">The rows that count, in order of time.</param>
    /// <param name="starts">Their starts, in Unix seconds.</param>
    /// <returns>Their ends, in Unix seconds.</returns>
    public static long[] Of(Block block, ParsedRows rows, int[] order, long[] starts, WallClock clock)
    {
        var namesLastDays = NamesLastDays(block, rows, order);
        var endsHaveNoDate = block.Times.EndDate is null;

        var ends = new long[order.Length];
        foreach (var (index, row) in order.Index())
        {
            var start = rows.Stamps[row].LocalSeconds;
            var end = ExclusiveEnd(start, rows.Ends[row].LocalSeconds, namesLastDays);
            if (endsHaveNoDate && IsMidnightOfSameDay(start, end))
            {
                end += Seconds.PerDay;
            }

            ends[index] = clock.FirstAfter(starts[index], rows.Ends[row] with { LocalSeconds = end })
                ?? throw rows.Places[row].Fault(RowTimeMessages.EndNotAfterStart());
        }

        return ends;
    }

    private static long ExclusiveEnd(long start, long writtenEnd, bool namesLastDay)
    {
        if (namesLastDay)
        {
            return writtenEnd + Seconds.PerDay;
        }

        if (NamesLastSecond(writtenEnd))
        {
            return writtenEnd + 1;
        }

        if (NamesLastMinute(start, writtenEnd))
        {
            return writtenEnd + Seconds.PerMinute;
        }

        return writtenEnd;
    }

    /// <summary>As in "00:00:00 to 00:14:59".</summary>
    private static bool NamesLastSecond(long end) => (end + 1) % Seconds.PerMinute == 0;

    /// <summary>As in "00:00 to 00:14". An interval of "00:00 to 00:04" is taken at its word.</summary>
    private static bool NamesLastMinute(long start, long end)
    {
        var startsOnGrid = start % GridSeconds == 0;
        var endsAMinuteShort = end % GridSeconds == LastMinuteSeconds;
        return startsOnGrid && endsAMinuteShort && end - start > LastMinuteSeconds;
    }

    /// <summary>As in "23:45 to 00:00", which means the next midnight.</summary>
    private static bool IsMidnightOfSameDay(long start, long end) => end % Seconds.PerDay == 0 && end <= start;

    /// <summary>As on a bill, which runs "to 31 January" and means the end of that day.</summary>
    private static bool NamesLastDays(Block block, ParsedRows rows, int[] order)
    {
        var endsAreDays = order.All(row => rows.Ends[row].Precision == Precision.Day);
        var isOwnFormat = block.Headers.Any(header => header.IsOwn);
        if (!endsAreDays || isOwnFormat)
        {
            return false;
        }

        var anyEndIsNextStart = order
            .Zip(order.Skip(1))
            .Any(pair => rows.Ends[pair.First].LocalSeconds == rows.Stamps[pair.Second].LocalSeconds);
        var allEndWithWholeMonths = order.All(row => EndsWithWholeMonth(rows.Stamps[row], rows.Ends[row]));
        return !anyEndIsNextStart && !allEndWithWholeMonths;
    }

    /// <summary>As in "to 1 February" or "15 January to 15 February", where the last day is not included.</summary>
    private static bool EndsWithWholeMonth(Stamp start, Stamp end) =>
        end != start && (end.Local.Day == 1 || end.Local.Day == start.Local.Day);
}
