using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>
/// Value columns that share their times: a whole table, one of two that stand side by side, or one series of a long
/// table.
/// </summary>
/// <param name="Sample">The first rows.</param>
/// <param name="Columns">The headers of all columns but those of times and labels, by the index of their cells.</param>
internal sealed record Block(
    IEnumerable<Row> Rows,
    List<Row> Sample,
    TimeColumns Times,
    Dictionary<int, ColumnHeader> Columns
)
{
    /// <summary>Whether a row is written only when the value changes, as Home Assistant does.</summary>
    public bool IsOnChange { get; init; }

    /// <summary>For each value column, the one that holds its unit row by row, if any does.</summary>
    public required Dictionary<int, int?> UnitColumns { get; init; }

    public IEnumerable<ColumnHeader> Headers => Columns.Values;

    /// <summary>The rows without those of totals and footnotes.</summary>
    public IEnumerable<Row> RowsWithTime => Rows.Where(Times.HasTime);
}
