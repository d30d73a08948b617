using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters;

/// <summary>A series from a time-series database, read by the same rules as a file's column.</summary>
/// <param name="Unit">Null for a state of charge in per cent.</param>
/// <param name="IsOnChange">Whether a value holds until the next point.</param>
/// <param name="Points">In order of time.</param>
public sealed record SampledSeries(
    string Name,
    Channel Channel,
    Unit? Unit,
    EnergyValues Values,
    bool IsOnChange,
    IReadOnlyList<(long UnixSeconds, double Value)> Points
)
{
    private bool IsPower => Unit?.IsPower() == true;

    /// <summary>
    /// Series of one channel add up. Of a counter, every step that ends within the period counts, wherever it began.
    /// </summary>
    /// <param name="to">Power is cut at both ends of the period, which lie on multiples of five minutes.</param>
    public static (MeterReadings Readings, IReadOnlyList<string> Warnings) Read(
        IEnumerable<SampledSeries> series,
        DateTimeOffset from,
        DateTimeOffset to,
        LocalCalendar calendar
    )
    {
        var start = from.ToUnixTimeSeconds();
        var end = to.ToUnixTimeSeconds();
        var notes = new ImportNotes();

        Dictionary<Channel, IReadOnlyList<Reading>> channels = [];
        foreach (var channel in series.GroupBy(one => one.Channel))
        {
            var parts = channel.Select(one => one.ReadingsUntil(end, calendar, notes)).ToList();
            var sum = PartSum.Of(parts, calendar, notes);
            channels[channel.Key] = channel.All(one => one.IsPower)
                ? CutTo(sum, start, end)
                : EndingWithin(sum, channel.Min(one => one.LastTimeUpTo(start)), end);
        }

        return (new MeterReadings(channels), notes.Warnings.AsTexts());
    }

    private static List<Reading> EndingWithin(IReadOnlyList<Reading> readings, long start, long end) =>
        [.. readings.Where(reading => reading.ToUnixSeconds > start && reading.ToUnixSeconds <= end)];

    private static List<Reading> CutTo(IReadOnlyList<Reading> readings, long start, long end)
    {
        var overlapping = readings.Where(reading => reading.ToUnixSeconds > start && reading.FromUnixSeconds < end);
        return [.. overlapping.Select(reading => CutTo(reading, start, end))];
    }

    private static Reading CutTo(Reading whole, long start, long end)
    {
        var from = Math.Max(start, whole.FromUnixSeconds);
        var to = Math.Min(end, whole.ToUnixSeconds);
        return new Reading(from, to, whole.Value * (to - from) / whole.Seconds);
    }

    private static Place PlaceOfPoint(long unixSeconds) =>
        new(Origin: default, Line: 0) { UnixMinutes = (int)(unixSeconds / Seconds.PerMinute) };

    /// <returns>The time of the last point at or before the given one; if there is none, the given time.</returns>
    private long LastTimeUpTo(long time) =>
        Points.Select(point => point.UnixSeconds).LastOrDefault(at => at <= time, defaultValue: time);

    private IReadOnlyList<Reading> ReadingsUntil(long end, LocalCalendar calendar, ImportNotes notes)
    {
        var points = Points.Where((_, index) => IsLastOfItsSecond(index)).ToList();

        // A held value lasts to the end of the period.
        if (IsOnChange && points is [.., var last] && last.UnixSeconds < end)
        {
            points.Add((end, Blank.Value));
        }

        return points.Count < 2 ? [] : ColumnReadings.Of(AsColumn(points, calendar), calendar, notes);
    }

    private bool IsLastOfItsSecond(int index) =>
        index + 1 == Points.Count || Points[index + 1].UnixSeconds != Points[index].UnixSeconds;

    private ValueColumn AsColumn(List<(long UnixSeconds, double Value)> points, LocalCalendar calendar)
    {
        var header = new ColumnHeader(Name)
        {
            Meaning = (Meaning)Channel,
            Unit = Unit,
            Values = Values,
            IsPercent = Unit is null,
        };

        var instants = points.Select(point => point.UnixSeconds).ToArray();
        var places = Array.ConvertAll(instants, PlaceOfPoint);
        var times = new TimeAxis(instants, End: null, places, StampEdge.Start, Precision.Clock, IsOnChange);
        var intervals = new Lazy<RowInterval[]>(() => IntervalsOf(times, calendar));

        var values = points.Select(point => point.Value).ToArray();
        return new ValueColumn(Position: 0, header, times, intervals, values, FirstError: null);
    }

    /// <summary>Samples of power that lie more than an hour apart stand only for the shortest interval each.</summary>
    private RowInterval[] IntervalsOf(TimeAxis times, LocalCalendar calendar)
    {
        var isSparsePower = IsPower && times.UsualSeconds > Seconds.PerHour;
        return isSparsePower
            ? Array.ConvertAll(times.At, at => new RowInterval(at, at + ReadingsToEvents.FinestSeconds))
            : Intervals.Of(times, calendar);
    }
}
