using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Value columns that share their times: a whole table, one of two that stand side by side, or one series of a long table.</summary>
/// <param name="Sample">The first rows.</param>
/// <param name="Columns">Headers by the index of their cells.</param>
internal sealed record Block(
    IEnumerable<Row> Rows,
    List<Row> Sample,
    TimeColumns Times,
    Dictionary<int, ColumnHeader> Columns
)
{
    private const int SampleRows = 50;
    private const int MaxSeries = 200;

    /// <summary>Whether a row is written only when the value changes, as Home Assistant does.</summary>
    public bool IsOnChange { get; init; }

    /// <summary>For each value column, the one that holds its unit row by row, or −1.</summary>
    public required Dictionary<int, int> UnitColumns { get; init; }

    public static List<Block> In(MeterTable table, ColumnMapping mapping, ImportNotes notes)
    {
        var (sample, portal) = (table.Rows.Take(SampleRows).ToList(), Portal.Of(table.Headers));
        if (sample.Count == 0)
        {
            throw table.HeaderPlace.Fault("no readings stand under this header.");
        }

        var headers = table
            .Headers.Select((header, column) => mapping.Apply(portal?.Apply(header) ?? header, column, notes))
            .ToList();

        // Without a battery in its name or a discharge beside it, a charge is as likely a car's.
        var hasBattery = headers.Exists(header => header.Meaning is Meaning.BatteryDischarge or Meaning.Generation);
        headers = headers.ConvertAll(header =>
            header is { Meaning: Meaning.BatteryCharge, IsMapped: false, IsOwn: false, AlsoMeaning: null }
            && !hasBattery
            && !header.Senses.Contains("battery")
                ? header with
                {
                    Meaning = null,
                }
                : header
        );
        var blocks = Sides(headers, sample)
            .ConvertAll(side =>
            {
                var times = new TimeColumns(table.HeaderPlace, headers, side, sample);
                var values = side.Except(times.Used)
                    .Where(column => headers[column].Meaning is not (Meaning.Series or Meaning.Unit));
                return new Block(
                    table.Rows,
                    sample,
                    times,
                    values.ToDictionary(column => column, column => WithUnit(headers, column, sample))
                )
                {
                    UnitColumns = values.ToDictionary(
                        column => column,
                        column => headers[column].Unit is null ? UnitColumn(headers, column) : -1
                    ),
                };
            });
        if (blocks is not [var block])
        {
            return blocks;
        }

        return (
            headers.Exists(header => header.HoldsValues)
                ? InverterRows.Split(block, notes)
                : block.Series(headers, mapping, notes)
        ) ?? blocks;
    }

    /// <summary>A second table begins where the first time's header comes again, with other times under it.</summary>
    private static List<List<int>> Sides(List<ColumnHeader> headers, List<Row> sample)
    {
        var first = headers.FindIndex(header => header.IsTime);
        var starts = Enumerable
            .Range(0, headers.Count)
            .Where(column =>
                column == 0
                || (
                    first == 0
                    && column > 1
                    && headers[column].Text == headers[0].Text
                    && sample.Exists(row => row[column] != row[0])
                )
            )
            .ToList();
        return
        [
            .. starts.Zip(starts.Skip(1).Append(headers.Count), (from, to) =>
                Enumerable.Range(from, to - from).ToList()
            ),
        ];
    }

    private static int UnitColumn(List<ColumnHeader> headers, int column) =>
        Enumerable.Range(0, headers.Count).Where(other => headers[other].Meaning == Meaning.Unit).ToList() is var units
        && units.Count == 1
            ? units[0]
            : units.FirstOrDefault(other => other == column + 1, -1);

    /// <summary>A unit that the header lacks may stand in the cells, or in a column of its own.</summary>
    private static ColumnHeader WithUnit(List<ColumnHeader> headers, int column, List<Row> sample)
    {
        var beside = UnitColumn(headers, column);
        var written = sample
            .Select(row =>
                Numbers.WithoutUnit(row[column], out var unit) is var _ && unit == "" && beside >= 0
                    ? row[beside]
                    : unit
            )
            .FirstOrDefault(unit => unit != "");
        return
            headers[column] is { Unit: null, IsPercent: false, IsMapped: false, Meaning: not Meaning.Ignore } header
            && written is not null
            ? ColumnHeader.Parse($"{header.Text} [{written}]") is var whole && header.Text.StartsWith('#')
                ? header with
                {
                    Unit = whole.Unit,
                }
                : whole
            : headers[column];
    }

    /// <returns>Null unless the table is long: one column names a series, and one holds its value.</returns>
    private List<Block>? Series(List<ColumnHeader> headers, ColumnMapping mapping, ImportNotes notes)
    {
        var labels = Enumerable
            .Range(0, headers.Count)
            .Where(column => headers[column].Meaning == Meaning.Series)
            .OrderBy(column => !Sample.Exists(row => ColumnHeader.Parse(row[column]).HoldsValues))
            .ToList();
        var values = Columns
            .Keys.Where(column => headers[column].IsBare)
            .OrderBy(column => !Sample.Exists(row => Numbers.LooksLikeNumber(row[column])))
            .ThenBy(column => headers[column].Text.StartsWith('#'))
            .ToList();
        if (labels.Count == 0 || values.Count == 0)
        {
            return null;
        }

        var (label, value, unit) = (labels[0], values[0], headers.FindIndex(header => header.Meaning == Meaning.Unit));
        var firsts = Rows.Where(row => row[label] != "" && Times.HasTime(row))
            .DistinctBy(row => row[label])
            .Take(MaxSeries + 1)
            .ToList();
        return firsts.Count > MaxSeries
            ? throw firsts[^1].Fault($"the table has more than {MaxSeries} series, which is the limit.")
            : firsts.ConvertAll(first =>
            {
                var named = ColumnHeader.Parse(
                    unit < 0 || first[unit] == "" ? first[label] : $"{first[label]} [{first[unit]}]"
                );
                var header = named with
                {
                    Text = first[label],
                    Unit = named.Unit ?? headers[value].Unit,
                    Values = named.Values ?? headers[value].Values,
                };
                var rows = Rows.Where(row => row[label] == first[label]);
                return new Block(rows, [first], Times, new() { [value] = mapping.Apply(header, null, notes) })
                {
                    UnitColumns = UnitColumns,
                    IsOnChange = headers.Exists(other => other.Plain is "lastchanged" or "lastupdated"),
                };
            });
    }
}
