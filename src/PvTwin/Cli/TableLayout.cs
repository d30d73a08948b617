namespace PvTwin.Cli;

/// <summary>Fits a table to a terminal. Spectre alone would break words to do so, and a number broken over two lines is misread.</summary>
internal static class TableLayout
{
    /// <summary>A rule, and a space on either side of the cell.</summary>
    private const int Frame = 3;

    /// <summary>An id fits; a longer word, such as a path, may break.</summary>
    private const int LongestWord = 36;

    /// <returns>The tables to print, one below the other. Each begins with the first column.</returns>
    public static List<(int Column, int Width)[]> Parts(
        string[] headers,
        IReadOnlyList<string[]> rows,
        int firstNumberColumn,
        int terminalWidth
    )
    {
        int Longest(int column, Func<string, bool, int> length) =>
            rows.Select(row => length(row[column], column >= firstNumberColumn))
                .Append(length(headers[column], false))
                .Append(1)
                .Max();
        var least = headers
            .Select(
                (_, column) =>
                    Longest(column, (text, isNumber) =>
                        isNumber ? text.Length : Math.Min(LongestWord, text.Split(' ').Max(word => word.Length))
                    )
            )
            .ToArray();
        var whole = headers.Select((_, column) => Longest(column, (text, _) => text.Length)).ToArray();
        int Spare(IEnumerable<int> widths) => terminalWidth - 1 - widths.Sum(width => width + Frame);

        List<List<int>> parts =
        [
            [0],
        ];
        for (var column = 1; column < headers.Length; column++)
        {
            if (parts[^1].Count > 1 && Spare(parts[^1].Append(column).Select(taken => least[taken])) < 0)
            {
                parts.Add([0]);
            }

            parts[^1].Add(column);
        }

        return parts.ConvertAll(columns =>
        {
            var widths = columns.ConvertAll(column => least[column]);
            while (
                Spare(widths) > 0
                && columns
                    .Index()
                    .Where(at => widths[at.Index] < whole[at.Item])
                    .OrderBy(at => widths[at.Index])
                    .ToList()
                    is [var narrowest, ..]
            )
            {
                widths[narrowest.Index]++;
            }

            return columns.Zip(widths).ToArray();
        });
    }
}
