using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>A table in which one column names a series, and one holds its value.</summary>
internal static class LongTable
{
    private const int MaxSeries = 200;

    /// <param name="headers">The headers of all the table's columns.</param>
    /// <returns>A block for each series. Null for any other table.</returns>
    public static List<Block>? Split(Block table, List<ColumnHeader> headers, ColumnMapping mapping, ImportNotes notes)
    {
        if (NameColumnOf(table, headers) is not { } nameColumn || ValueColumnOf(table, headers) is not { } valueColumn)
        {
            return null;
        }

        var unitColumn = headers.FirstIndex(header => header.Meaning == Meaning.Unit);
        var isOnChange = headers.Exists(header => header.Plain is "lastchanged" or "lastupdated");

        List<Block> blocks = [];
        foreach (var firstRow in FirstRowOfEachSeries(table, nameColumn))
        {
            var name = firstRow[nameColumn];
            var unit = unitColumn is { } column ? firstRow[column] : "";
            var header = mapping.ApplyAndRecord(HeaderOfSeries(name, unit, headers[valueColumn]), index: null, notes);
            var series = table with
            {
                Rows = table.Rows.Where(row => row[nameColumn] == name),
                Sample = [firstRow],
                Columns = new() { [valueColumn] = header },
                IsOnChange = isOnChange,
            };
            blocks.Add(series);
        }

        return blocks;
    }

    /// <summary>Of several columns of labels, one that names known channels is the best.</summary>
    private static int? NameColumnOf(Block table, List<ColumnHeader> headers) =>
        headers
            .IndicesWhere(header => header.Meaning == Meaning.Series)
            .OrderByDescending(column => table.Sample.Exists(row => HeaderParser.Parse(row[column]).HoldsValues))
            .FirstOrNull();

    /// <summary>Of several bare columns, one with numbers is the best, and then one with a name.</summary>
    private static int? ValueColumnOf(Block table, List<ColumnHeader> headers) =>
        table
            .Columns.Keys.Where(column => headers[column].IsBare)
            .OrderByDescending(column => table.Sample.Exists(row => Numbers.LooksLikeNumber(row[column])))
            .ThenBy(column => headers[column].IsUnnamed)
            .FirstOrNull();

    private static List<Row> FirstRowOfEachSeries(Block table, int nameColumn)
    {
        var namedRows = table.RowsWithTime.Where(row => row[nameColumn] != "");
        var firstRows = namedRows.DistinctBy(row => row[nameColumn]).Take(MaxSeries + 1).ToList();
        if (firstRows.Count > MaxSeries)
        {
            throw firstRows[^1].Error(MeterTableMessages.TooManySeries(MaxSeries));
        }

        return firstRows;
    }

    /// <summary>
    /// Makes a header from the series' name and unit. The value column's header fills in what they leave open.
    /// </summary>
    private static ColumnHeader HeaderOfSeries(string name, string unit, ColumnHeader valueHeader)
    {
        var header = HeaderParser.Parse(unit == "" ? name : $"{name} [{unit}]");
        return header with
        {
            Text = name,
            Unit = header.Unit ?? valueHeader.Unit,
            Values = header.Values ?? valueHeader.Values,
        };
    }
}
