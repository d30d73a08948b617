namespace PvTwin.Formats.Tables;

/// <summary>A CSV table whose columns have known names, in any order and letter case, under any title rows.</summary>
internal sealed class NamedTable
{
    private const int MaxTitleRows = 60;

    private readonly char delimiter;

    private NamedTable(List<Row> titleRows, Row header, List<Row> rows, char delimiter)
    {
        TitleRows = titleRows;
        Header = header;
        Rows = rows;
        this.delimiter = delimiter;
    }

    /// <summary>The rows above the header.</summary>
    public List<Row> TitleRows { get; }

    public Row Header { get; }

    /// <summary>The rows below the header, without the copies of it that joined files have.</summary>
    public List<Row> Rows { get; }

    /// <summary>The form in which names are compared: only their letters and digits, in lower case.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Tries each delimiter until one yields a header.</summary>
    /// <param name="text">Null for a file that is not text.</param>
    /// <param name="isHeader">Gets a row's cells in their <see cref="Plain"/> form.</param>
    /// <returns>Null if there is no such table.</returns>
    public static NamedTable? Find(string? text, Func<IReadOnlyList<string>, bool> isHeader)
    {
        if (text is null)
        {
            return null;
        }

        return DelimitedText
            .Delimiters.Select(delimiter => Find(text, delimiter, isHeader))
            .FirstOrDefault(table => table is not null);
    }

    /// <returns>The column's index, or null if the table lacks it.</returns>
    public int? Column(string name)
    {
        var plainName = Plain(name);
        var index = Array.FindIndex(Header.Cells, cell => Plain(cell) == plainName);
        return index >= 0 ? index : null;
    }

    /// <exception cref="Model.InvalidInputException">The table lacks the column.</exception>
    public int RequiredColumn(string name) => Column(name) ?? throw Header.Error(TableMessages.MissingColumn(name));

    /// <summary>A reader for the numbers in these rows and columns, with the decimal mark that they show.</summary>
    /// <param name="givenMark">The mark that the user chose, if any.</param>
    public NumberColumns NumbersIn(IReadOnlyList<Row> rows, IReadOnlyList<int> columns, DecimalMark? givenMark = null)
    {
        var usualMark = delimiter == ';' ? DecimalMark.Comma : DecimalMark.Point;
        return new NumberColumns(Header, Numbers.Detect(rows, columns, givenMark, usualMark));
    }

    private static NamedTable? Find(string text, char delimiter, Func<IReadOnlyList<string>, bool> isHeader)
    {
        var allRows = DelimitedText.Rows(text, delimiter, Origin.Unnamed);
        var titleRows = allRows
            .Take(MaxTitleRows + 1)
            .TakeWhile(row => !isHeader(Array.ConvertAll(row.Cells, Plain)))
            .ToList();
        if (titleRows.Count > MaxTitleRows)
        {
            return null;
        }

        var rows = allRows.Skip(titleRows.Count).ToList();
        if (rows.Count == 0)
        {
            return null;
        }

        var header = rows[0];
        rows.RemoveAll(row => row.Cells.SequenceEqual(header.Cells));
        return new NamedTable(titleRows, header, rows, delimiter);
    }
}
