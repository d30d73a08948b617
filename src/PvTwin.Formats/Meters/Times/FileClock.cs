using NodaTime;
using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>How a file keeps its times: on which clock, and for which edge of each interval.</summary>
internal sealed record FileClock(WallClock Clock, StampEdge Edge)
{
    private static readonly long[] UsualIntervalSeconds =
    [
        5 * Seconds.PerMinute,
        10 * Seconds.PerMinute,
        30 * Seconds.PerMinute,
        Seconds.PerHour,
    ];

    /// <summary>
    /// Infers from the rows what the options and headers leave open, chiefly from how they pass the hour that spring
    /// skips.
    /// </summary>
    /// <param name="knownEdge">Null unless an option or a header tells.</param>
    public static FileClock Detect(ParsedRows rows, DateTimeZone zone, StampEdge? knownEdge, ImportNotes notes)
    {
        var clock = new WallClock(zone);
        var edge = knownEdge ?? StampEdge.Start;
        var skippedRows = rows.Stamps.IndicesWhere(stamp => clock.Skips(stamp, edge)).ToList();
        if (knownEdge is null && MarksEnds(rows.Stamps, skippedRows, clock))
        {
            notes.Warn(RowTimeMessages.ReadAsEnds());
            return new FileClock(clock, StampEdge.End);
        }

        if (skippedRows.Count == 0)
        {
            return new FileClock(clock, edge);
        }

        // Some portals pad the skipped hour with empty rows. Energy in it shows a clock that never changes.
        var firstSkipped = skippedRows[0];
        var place = rows.Places[firstSkipped].Description;
        if (skippedRows.TrueForAll(rows.IsIdle))
        {
            notes.Warn(RowTimeMessages.SkippedHourLeftOut(zone.Id, place));
            return new FileClock(clock, edge);
        }

        notes.Warn(RowTimeMessages.ReadAsWinterTime(zone.Id, place));
        return new FileClock(WinterTime(zone, rows.Stamps[firstSkipped]), edge);
    }

    private static bool MarksEnds(List<Stamp> stamps, List<int> skippedRows, WallClock clock)
    {
        var skipped = skippedRows.ConvertAll(row => stamps[row]);
        return skipped.Count > 0 ? SpringShowsEnds(stamps, skipped, clock) : BeginningShowsEnds(stamps);
    }

    /// <summary>A file of ends goes from 02:00 to 03:15 in spring, and a file of starts from 01:45 to 03:00.</summary>
    private static bool SpringShowsEnds(List<Stamp> stamps, List<Stamp> skipped, WallClock clock)
    {
        if (skipped.Exists(stamp => clock.Skips(stamp, StampEdge.End)))
        {
            return false;
        }

        var anHourLater = skipped.Select(stamp => stamp.LocalSeconds + Seconds.PerHour).ToHashSet();
        return !stamps.Exists(stamp => anHourLater.Contains(stamp.LocalSeconds));
    }

    /// <summary>
    /// A file of ends begins one interval after midnight. For quarter-hours, as grid operators send them, that is
    /// enough. A file with another interval must also end at midnight.
    /// </summary>
    private static bool BeginningShowsEnds(List<Stamp> stamps)
    {
        var times = stamps.Select(stamp => stamp.LocalSeconds);
        var first = times.Min();
        var last = times.Max();
        var sinceMidnight = first % Seconds.PerDay;
        var endsAtMidnight = last % Seconds.PerDay == 0;

        var couldBeFirstEnd =
            sinceMidnight == Seconds.PerQuarterHour || (endsAtMidnight && UsualIntervalSeconds.Contains(sinceMidnight));
        if (!couldBeFirstEnd || last == first)
        {
            return false;
        }

        var second = times.Where(time => time > first).Min();
        return second - first == sinceMidnight;
    }

    private static WallClock WinterTime(DateTimeZone zone, Stamp around)
    {
        var offset = zone.GetZoneInterval(Instant.FromUnixTimeSeconds(around.LocalSeconds)).StandardOffset;
        return new WallClock(DateTimeZone.ForOffset(offset));
    }
}
