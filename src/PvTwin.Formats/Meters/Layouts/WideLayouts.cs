using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Turns tables whose times run across into ones whose times run down.</summary>
internal static class WideLayouts
{
    private const int MaxTransposedCells = 4_000_000;

    /// <summary>A row for each day and a column for each clock time, or years against months either way.</summary>
    /// <returns>Null for any other table.</returns>
    public static Sheet? Grid(Sheet sheet, List<Row> head)
    {
        static bool IsYear(string cell) => cell is ['1', '9', _, _] or ['2', '0', _, _] && cell.All(char.IsAsciiDigit);
        static bool IsMonth(string cell) => Stamps.MonthOf(cell) > 0;
        foreach (var (index, (header, first)) in head.Zip(head.Skip(1)).Index())
        {
            List<int> Columns(Func<string, bool> test) =>
                [.. Enumerable.Range(1, header.Cells.Length - 1).Where(column => test(header[column]))];
            var (clocks, months, years) = (Columns(Stamps.LooksLikeClock), Columns(IsMonth), Columns(IsYear));
            (List<int> Columns, Func<string, bool> IsLabel, Func<string, int, string> Stamp)? grid =
                clocks.Count >= 23 && Stamps.LooksLikeStamp(first[0])
                    ? (clocks, Stamps.LooksLikeStamp, (day, column) =>
                        $"{day} {(column == clocks[^1] && header[column] is "00:00" or "0:00" or "00:00:00" ? "24:00" : Stamps.ClockIn(header[column]))}"
                    )
                : months.Count == 12 && IsYear(first[0])
                    ? (months, IsYear, (year, column) => $"{header[column]} {year}")
                : years.Count > 0 && IsMonth(first[0]) && !IsMonth(header[0])
                    ? (years, IsMonth, (month, column) => $"{month} {header[column]}")
                : null;
            if (grid is var (columns, isLabel, stamp))
            {
                var rows = sheet
                    .Rows.Skip(index + 1)
                    .Where(row => isLabel(row[0]) || row[0] is [>= '0' and <= '9', ..])
                    .SelectMany(row =>
                        columns
                            .Where(column => !Numbers.IsBlank(row[column]))
                            .Select(column => row with { Cells = [stamp(row[0], column), row[column]] })
                    );
                return sheet with
                {
                    Rows = head[..index]
                        .Append(header with { Cells = [header[0]] })
                        .Append(header with { Cells = ["time", "value delta"] })
                        .Concat(rows),
                };
            }
        }

        return null;
    }

    /// <summary>A row for each series and a column for each period, as in Home Assistant's energy.csv.</summary>
    /// <returns>Null for any other table.</returns>
    public static Sheet? Transposed(Sheet sheet, List<Row> head)
    {
        var index = head.FindLastIndex(row =>
            row.Cells.Skip(1).Any(Stamps.LooksLikeStamp) && !Stamps.LooksLikeStamp(row[0])
        );
        if (
            index < 0
            || head.Take(index + 1)
                .Any(row => row.Cells.Any(Numbers.LooksLikeNumber) && row.Cells.Any(Stamps.LooksLikeStamp))
        )
        {
            return null;
        }

        var header = head[index];
        var periods = Enumerable
            .Range(0, header.Cells.Length)
            .Where(column => Stamps.LooksLikeStamp(header[column]))
            .ToList();
        var maxSeries = Math.Min(MeterTable.MaxColumns - 1, MaxTransposedCells / header.Cells.Length);
        var series = sheet.Rows.Skip(index + 1).Take(maxSeries + 1).ToList();
        if (series.Count > maxSeries)
        {
            throw series[^1].Fault($"the table has more than {maxSeries} series, which is the limit at this width.");
        }

        int? Labelled(Func<ColumnHeader, bool> test) =>
            Enumerable
                .Range(0, periods[0])
                .Cast<int?>()
                .FirstOrDefault(column => test(ColumnHeader.Parse(header[column!.Value])));
        var (type, unit) = (
            Labelled(label => label.Plain is "type" or "typ"),
            Labelled(label => label.Meaning == Meaning.Unit)
        );
        string Name(Row row) =>
            (type is { } kind ? $"{row[kind]} delta" + (kind > 0 && row[0] != "" ? $" | {row[0]}" : "") : row[0])
            + (unit is { } column ? $" [{row[column]}]" : "");
        return sheet with
        {
            Rows = head[..index]
                .Append(header with { Cells = ["time", .. series.Select(Name)] })
                .Concat(
                    periods.Select(period =>
                        header with
                        {
                            Cells = [header[period], .. series.Select(row => row[period])],
                        }
                    )
                ),
        };
    }
}
