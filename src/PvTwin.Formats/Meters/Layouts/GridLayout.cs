using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>
/// A table of one series whose times run both down and across: a row for each day and a column for each clock time, or
/// years against months either way.
/// </summary>
/// <param name="Columns">The indices of the columns that hold values.</param>
/// <param name="IsRowLabel">Whether a row's first cell is the part of the time that runs down.</param>
/// <param name="TimeOf">The time of a cell, from its row's label and its column.</param>
internal sealed record GridLayout(List<int> Columns, Func<string, bool> IsRowLabel, Func<string, int, string> TimeOf)
{
    /// <summary>A grid has at least a column for each hour, and the shortest day has 23 hours.</summary>
    private const int MinClockColumns = 23;

    /// <summary>Turns a grid into a table with a row for each time.</summary>
    /// <returns>Null for any other table.</returns>
    public static Sheet? Unfold(SheetHead head)
    {
        for (var index = 0; index + 1 < head.Rows.Count; index++)
        {
            var header = head.Rows[index];
            var firstLabel = head.Rows[index + 1][0];
            var grid = DaysByClockTimes(header, firstLabel)
                ?? YearsByMonths(header, firstLabel)
                ?? MonthsByYears(header, firstLabel);
            if (grid is not null)
            {
                return grid.Unfold(head, index);
            }
        }

        return null;
    }

    private static GridLayout? DaysByClockTimes(Row header, string firstLabel)
    {
        var clockColumns = ColumnsWhere(header, Stamps.LooksLikeClock);
        if (clockColumns.Count < MinClockColumns || !Stamps.LooksLikeStamp(firstLabel))
        {
            return null;
        }

        string ClockOf(int column)
        {
            var isEndOfDay = column == clockColumns[^1] && header[column] is "00:00" or "0:00" or "00:00:00";
            return isEndOfDay ? "24:00" : Stamps.ClockIn(header[column]);
        }

        return new GridLayout(clockColumns, Stamps.LooksLikeStamp, (day, column) => $"{day} {ClockOf(column)}");
    }

    private static GridLayout? YearsByMonths(Row header, string firstLabel)
    {
        var monthColumns = ColumnsWhere(header, IsMonth);
        if (monthColumns.Count != UnitFactors.MonthsPerYear || !IsYear(firstLabel))
        {
            return null;
        }

        return new GridLayout(monthColumns, IsYear, (year, column) => $"{header[column]} {year}");
    }

    private static GridLayout? MonthsByYears(Row header, string firstLabel)
    {
        // A row that begins with a month is no header, even if its values look like years.
        var yearColumns = ColumnsWhere(header, IsYear);
        if (yearColumns.Count == 0 || !IsMonth(firstLabel) || IsMonth(header[0]))
        {
            return null;
        }

        return new GridLayout(yearColumns, IsMonth, (month, column) => $"{month} {header[column]}");
    }

    /// <summary>The first column holds the rows' labels, and is passed over.</summary>
    private static List<int> ColumnsWhere(Row header, Func<string, bool> test) =>
        [.. Enumerable.Range(1, header.Cells.Length - 1).Where(column => test(header[column]))];

    private static bool IsYear(string cell) =>
        cell is ['1', '9', _, _] or ['2', '0', _, _] && cell.All(char.IsAsciiDigit);

    private static bool IsMonth(string cell) => Stamps.MonthOf(cell) > 0;

    private Sheet Unfold(SheetHead head, int headerIndex)
    {
        var header = head.Rows[headerIndex];

        // The grid's corner may name the series or its unit, so it becomes a title.
        var corner = header with { Cells = [header[0]] };
        var newHeader = header with { Cells = ["time", "value delta"] };
        var body = head.Sheet.Rows.Skip(headerIndex + 1).Where(HoldsValues).SelectMany(RowForEachValue);

        List<Row> top = [.. head.Rows[..headerIndex], corner, newHeader];
        return head.Sheet with { Rows = top.Concat(body) };
    }

    /// <summary>A label that begins with a digit counts too, so that a damaged date is refused, not lost.</summary>
    private bool HoldsValues(Row row) => IsRowLabel(row[0]) || row[0] is [>= '0' and <= '9', ..];

    private IEnumerable<Row> RowForEachValue(Row row) =>
        Columns
            .Where(column => !Numbers.IsBlank(row[column]))
            .Select(column => row with { Cells = [TimeOf(row[0], column), row[column]] });
}
