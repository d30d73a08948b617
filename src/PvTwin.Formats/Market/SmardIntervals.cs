using NodaTime;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Market;

/// <summary>Turns the German local times of a <see cref="SmardFile"/> into instants, row by row.</summary>
internal sealed class SmardIntervals(Stamps stamps, int startColumn, int endColumn)
{
    public const int QuarterHourSeconds = QuarterHourMinutes * NodaConstants.SecondsPerMinute;

    private const int QuarterHourMinutes = 15;
    private const int HourMinutes = NodaConstants.MinutesPerHour;

    private readonly WallClock clock = new(LocalCalendar.For(zoneId: null).Zone);

    /// <summary>The local times that have had an odd number of rows so far.</summary>
    private readonly HashSet<Stamp> unpairedStarts = [];

    /// <summary>
    /// Reads the next row's interval, and remembers its start. Rows must be given in the file's order.
    /// </summary>
    public (long FromUnixSeconds, long ToUnixSeconds) ReadNext(Row row)
    {
        var start = stamps.Read(row, row[startColumn]);
        var end = stamps.Read(row, row[endColumn]);
        var from = InstantOf(start, row);
        return (from, from + LengthSeconds(start, end, row));
    }

    private static int LengthSeconds(Stamp start, Stamp end, Row row)
    {
        var writtenMinutes = (end.LocalSeconds - start.LocalSeconds) / NodaConstants.SecondsPerMinute;
        if (StandsFor(QuarterHourMinutes, writtenMinutes))
        {
            return QuarterHourSeconds;
        }

        if (StandsFor(HourMinutes, writtenMinutes))
        {
            return NodaConstants.SecondsPerHour;
        }

        throw row.Error(SmardMessages.UnknownResolution());
    }

    /// <summary>Around a change of the clocks, an end can be an hour off, or have the date of the day before.</summary>
    private static bool StandsFor(int lengthMinutes, long writtenMinutes)
    {
        var excessMinutes = writtenMinutes - lengthMinutes;
        var isAnHourOff = Math.Abs(excessMinutes) == HourMinutes;
        var isADayEarly = excessMinutes == -NodaConstants.MinutesPerDay;
        return excessMinutes == 0 || isAnHourOff || isADayEarly;
    }

    /// <summary>
    /// In the hour that autumn repeats, a local time's first row is the earlier instant, and its second row the later
    /// one. A third row belongs to another copy of the file, and is the earlier instant again.
    /// </summary>
    private long InstantOf(Stamp start, Row row)
    {
        var (earlier, later) = clock.Instants(start, StampEdge.Start) ?? throw row.Error(SmardMessages.SkippedHour());
        if (unpairedStarts.Add(start))
        {
            return earlier;
        }

        unpairedStarts.Remove(start);
        return later;
    }
}
