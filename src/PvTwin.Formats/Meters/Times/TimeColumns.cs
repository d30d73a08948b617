using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>The columns that hold a table's times: a stamp, a date and a clock time, or a year and a month; perhaps with an end.</summary>
internal sealed class TimeColumns
{
    private readonly int? clock;
    private readonly int? year;
    private readonly int? month;
    private readonly int? endStamp;
    private readonly int? endClock;

    /// <param name="columns">Those among which to look.</param>
    public TimeColumns(Place header, List<ColumnHeader> headers, List<int> columns, List<Row> sample)
    {
        var open = columns.FindAll(column => !headers[column].HoldsValues && headers[column].Meaning != Meaning.Ignore);
        var clocks = open.FindAll(column => sample.Exists(row => Stamps.LooksLikeClock(row[column])));
        var dated = open.Except(clocks)
            .Where(column =>
                headers[column].IsTime
                || sample.Exists(row => Stamps.LooksLikeStamp(row[column]) && !Numbers.LooksLikeNumber(row[column]))
            )
            .OrderBy(column => !headers[column].IsMapped)
            .ThenBy(column => !sample.Exists(row => Stamps.LooksLikeStamp(row[column])))
            .ThenBy(column =>
                headers[column].Meaning switch
                {
                    Meaning.Start => 0,
                    Meaning.Time => 1,
                    null => 2,
                    Meaning.End => 3,
                    Meaning.Month => 4,
                    _ => 5,
                }
            )
            .ToList();
        if (dated.Count == 0)
        {
            throw header.Fault(
                clocks.Count > 0
                    ? "the times have no date. Export a period of more than one day, or add a column with the date."
                    : "no column holds dates. A meter file needs one, such as 'start' or 'Zeitstempel'."
            );
        }

        bool IsEnd(int column) => headers[column].Meaning == Meaning.End;
        static int? First(IEnumerable<int> found) => found.Cast<int?>().FirstOrDefault();
        (Stamp, Header) = (dated[0], headers[dated[0]]);
        clock = sample.Exists(row => row[Stamp].Contains(':') && Stamps.LooksLikeStamp(row[Stamp]))
            ? null
            : First(
                clocks
                    .Where(column =>
                        headers[column].IsTime
                        || headers[column].IsBare
                        || headers[column].Plain is "stunde" or "hour" or "intervall" or "interval"
                    )
                    .OrderBy(IsEnd)
            );
        int? Beside(Meaning meaning) =>
            sample.Exists(row => Stamps.LooksLikeStamp(row[Stamp]))
                ? null
                : First(dated.Skip(1).Where(column => headers[column].Meaning == meaning));
        (year, month) = (Beside(Meaning.Year), Header.Plain is "tag" or "day" ? Beside(Meaning.Month) : null);
        endStamp = IsEnd(Stamp) ? null : First(dated.Skip(1).Where(IsEnd));
        endClock = clock is null ? null : First(clocks.Where(column => column != clock && IsEnd(column)));
        Edge =
            HasEnd ? StampEdge.Start
            : IsEnd(clock ?? Stamp) ? StampEdge.End
            : null;
        Used = [.. dated, .. clocks];
    }

    public int Stamp { get; }

    public ColumnHeader Header { get; }

    public IReadOnlyList<int> Used { get; }

    /// <summary>Null unless the headers tell.</summary>
    public StampEdge? Edge { get; }

    public bool HasEnd => (endStamp ?? endClock) is not null;

    /// <summary>Whether an end has no date of its own, and so wraps at midnight.</summary>
    public bool EndsByClock => endStamp is null;

    /// <summary>Whether the row names a time at all, unlike a row of totals or a footnote.</summary>
    public bool HasTime(Row row) => TextOf(row).Any(char.IsAsciiDigit);

    public string TextOf(Row row)
    {
        var date =
            year is not { } beside ? row[Stamp]
            : month is { } between ? $"{row[beside]}-{row[between]}-{row[Stamp]}"
            : $"{row[Stamp]}-{row[beside]}";
        return clock is { } column ? $"{date} {Stamps.ClockIn(row[column])}".Trim() : date;
    }

    public string EndOf(Row row) =>
        endClock is { } column ? $"{row[endStamp ?? Stamp]} {row[column]}" : row[endStamp ?? Stamp];
}
