namespace PvTwin.Cli;

/// <param name="Column">Its index in the whole table.</param>
/// <param name="Width">The width of its cells, in characters.</param>
internal readonly record struct ShownColumn(int Column, int Width);

/// <summary>
/// Fits a table to a terminal by wrapping text between words, and by splitting the table into parts. Spectre alone
/// would break words, and a number that is broken over two lines is misread.
/// </summary>
internal static class TableLayout
{
    /// <summary>A column's left rule, and a space on either side of its cells.</summary>
    private const int ColumnFrameWidth = 3;

    private const int RightRuleWidth = 1;

    /// <summary>A GUID is never broken. A longer word, such as a path, may be.</summary>
    private const int MaxUnbrokenWordLength = 36;

    /// <param name="firstNumberColumn">From this column on, cells hold numbers and are never wrapped.</param>
    /// <returns>The tables to print, one below the other. Each begins with the first column.</returns>
    public static List<ShownColumn[]> Parts(
        string[] headers,
        IReadOnlyList<string[]> rows,
        int firstNumberColumn,
        int terminalWidth
    )
    {
        List<ColumnSize> sizes = [];
        for (var column = 0; column < headers.Length; column++)
        {
            var cells = rows.Select(row => row[column]).ToList();
            sizes.Add(Measure(column, headers[column], cells, holdsNumbers: column >= firstNumberColumn));
        }

        return Split(sizes, terminalWidth).ConvertAll(part => Widen(part, terminalWidth));
    }

    private static ColumnSize Measure(int column, string header, List<string> cells, bool holdsNumbers)
    {
        var cellMinWidths = cells.Select(cell => holdsNumbers ? cell.Length : WrappedWidth(cell));
        var minWidth = cellMinWidths.Append(WrappedWidth(header)).Max();
        var fullWidth = cells.Append(header).Max(text => text.Length);
        return new ColumnSize(column, Math.Max(1, minWidth), fullWidth);
    }

    private static int WrappedWidth(string text)
    {
        var longestWord = text.Split(' ').Max(word => word.Length);
        return Math.Min(MaxUnbrokenWordLength, longestWord);
    }

    /// <summary>Each part has the first column and at least one more, and as many as fit at their narrowest.</summary>
    private static List<List<ColumnSize>> Split(List<ColumnSize> columns, int terminalWidth)
    {
        List<ColumnSize> part = [columns[0]];
        List<List<ColumnSize>> parts = [part];
        foreach (var column in columns.Skip(1))
        {
            var widthWithColumn = TableWidth(part.Append(column).Select(size => size.MinWidth));
            if (part.Count > 1 && widthWithColumn > terminalWidth)
            {
                part = [columns[0]];
                parts.Add(part);
            }

            part.Add(column);
        }

        return parts;
    }

    /// <summary>Hands out the spare room, one character at a time, to the narrowest column that still wraps.</summary>
    private static ShownColumn[] Widen(List<ColumnSize> part, int terminalWidth)
    {
        var widths = part.ConvertAll(size => size.MinWidth);
        while (TableWidth(widths) < terminalWidth)
        {
            var wrapping = Enumerable.Range(0, part.Count).Where(at => widths[at] < part[at].FullWidth).ToList();
            if (wrapping.Count == 0)
            {
                break;
            }

            var narrowest = wrapping.MinBy(at => widths[at]);
            widths[narrowest]++;
        }

        return [.. part.Zip(widths, (size, width) => new ShownColumn(size.Column, width))];
    }

    private static int TableWidth(IEnumerable<int> columnWidths) =>
        columnWidths.Sum(width => width + ColumnFrameWidth) + RightRuleWidth;

    /// <param name="MinWidth">The width at which its texts are wrapped as far as they may be.</param>
    /// <param name="FullWidth">The width at which none is wrapped.</param>
    private sealed record ColumnSize(int Column, int MinWidth, int FullWidth);
}
