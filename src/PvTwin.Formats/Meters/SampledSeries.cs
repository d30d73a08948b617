using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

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
    /// <summary>Series of one channel add up. Of a counter, every step that ends within the period counts, wherever it began.</summary>
    /// <param name="to">Power is cut at both ends of the period, which lie on multiples of five minutes.</param>
    public static (MeterReadings Readings, IReadOnlyList<string> Warnings) Read(
        IEnumerable<SampledSeries> series,
        DateTimeOffset from,
        DateTimeOffset to,
        LocalCalendar calendar
    )
    {
        var notes = new ImportNotes();
        var readings = series
            .GroupBy(one => one.Channel)
            .ToDictionary(
                channel => channel.Key,
                IReadOnlyList<Reading> (channel) =>
                {
                    var (start, end) = (from.ToUnixTimeSeconds(), to.ToUnixTimeSeconds());
                    var isPower = channel.All(one => one.Unit is Meters.Unit.W or Meters.Unit.Kw);
                    var first = isPower
                        ? start
                        : channel.Min(one =>
                            one.Points.LastOrDefault(
                                point => point.UnixSeconds <= start,
                                (UnixSeconds: start, Value: 0)
                            ).UnixSeconds
                        );
                    return
                    [
                        .. Joining
                            .Sum([.. channel.Select(one => one.Readings(end, calendar, notes))], calendar, notes)
                            .Where(reading =>
                                reading.ToUnixSeconds > first
                                && (isPower ? reading.FromUnixSeconds < end : reading.ToUnixSeconds <= end)
                            )
                            .Select(reading => isPower ? Cut(reading, first, end) : reading),
                    ];
                }
            );
        return (new MeterReadings(readings), notes.Warnings);
    }

    private static Reading Cut(Reading whole, long first, long end)
    {
        var (from, to) = (Math.Max(first, whole.FromUnixSeconds), Math.Min(end, whole.ToUnixSeconds));
        return new Reading(from, to, whole.Value * (to - from) / whole.Seconds);
    }

    private IReadOnlyList<Reading> Readings(long end, LocalCalendar calendar, ImportNotes notes)
    {
        // Of several points within a second the last one holds. A held value lasts to the end of the period.
        var points = Points
            .Where((point, index) => index + 1 == Points.Count || Points[index + 1].UnixSeconds != point.UnixSeconds)
            .ToList();
        points.AddRange(IsOnChange && points is [.., var last] && last.UnixSeconds < end ? [(end, double.NaN)] : []);
        if (points.Count < 2)
        {
            return [];
        }

        var places = points.Select(point => new Place(null, 0) { UnixMinutes = (int)(point.UnixSeconds / 60) });
        var times = new Moments(
            [.. points.Select(point => point.UnixSeconds)],
            null,
            [.. places],
            StampEdge.Start,
            Precision.Clock,
            IsOnChange
        );
        var header = new ColumnHeader(Name)
        {
            Meaning = (Meaning)Channel,
            Unit = Unit,
            Values = Values,
            IsPercent = Unit is null,
        };

        // However far apart its points are, power stands for no more than an hour.
        var intervals = new Lazy<(long, long)[]>(() =>
            times.UsualSeconds <= 3600 || !header.IsPower
                ? Intervals.Of(times, calendar)
                : Array.ConvertAll(times.At, at => (at, at + ReadingsToEvents.FinestSeconds))
        );
        return ColumnReadings.Of(
            new ValueColumn(0, header, times, intervals, [.. points.Select(point => point.Value)], null),
            calendar,
            notes
        );
    }
}
