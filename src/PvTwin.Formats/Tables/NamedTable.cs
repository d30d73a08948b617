using PvTwin.Model;

namespace PvTwin.Formats.Tables;

/// <summary>A table whose columns have known names, in any order and letter case, under any title rows.</summary>
internal sealed class NamedTable
{
    private const int MaxTitleRows = 60;

    private readonly char delimiter;

    private NamedTable(List<Row> above, Row header, List<Row> rows, char delimiter) =>
        (Above, Header, Rows, this.delimiter) = (above, header, rows, delimiter);

    public List<Row> Above { get; }

    public Row Header { get; }

    public List<Row> Rows { get; }

    /// <summary>Null to take it from the values.</summary>
    public DecimalMark? GivenMark { get; set; }

    /// <summary>A name in lower case, without anything but its letters and digits.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <param name="isHeader">Gets the plain names in a row.</param>
    /// <returns>Null if there is no such table.</returns>
    public static NamedTable? Find(string? text, Func<IReadOnlyList<string>, bool> isHeader)
    {
        foreach (var delimiter in text is null ? [] : DelimitedText.Delimiters)
        {
            var above = DelimitedText
                .Rows(text!, delimiter, null)
                .Take(MaxTitleRows + 1)
                .TakeWhile(row => !isHeader(Array.ConvertAll(row.Cells, Plain)))
                .ToList();
            if (
                above.Count <= MaxTitleRows
                && DelimitedText.Rows(text!, delimiter, null).Skip(above.Count).ToList() is [var header, .. var rows]
            )
            {
                return new NamedTable(
                    above,
                    header,
                    rows.FindAll(row => !row.Cells.SequenceEqual(header.Cells)),
                    delimiter
                );
            }
        }

        return null;
    }

    public int? Column(string name) =>
        Array.FindIndex(Header.Cells, cell => Plain(cell) == Plain(name)) is var index and >= 0 ? index : null;

    public int Required(string name) => Column(name) ?? throw Header.Fault($"the column {name} is missing.");

    /// <summary>Reads numbers from these columns of these rows; a blank is NaN.</summary>
    public Func<Row, int, double> NumbersIn(IReadOnlyList<Row> rows, params IReadOnlyList<int> columns)
    {
        var numbers = Numbers.Detect(
            rows,
            columns,
            GivenMark,
            delimiter == ';' ? DecimalMark.Comma : DecimalMark.Point
        );
        return (row, column) => numbers.Read(row, column, Header[column]);
    }

    /// <summary>The same, refusing a blank or a value out of range.</summary>
    public Func<Row, int, double> NumbersBetween(
        double min,
        double max,
        IReadOnlyList<Row> rows,
        params IReadOnlyList<int> columns
    )
    {
        var read = NumbersIn(rows, columns);
        return (row, column) =>
            read(row, column) is var value && value >= min && value <= max
                ? value
                : throw row.Fault(
                    $"{InvalidInputException.Quote(row[column])} in column {InvalidInputException.Quote(Header[column])} is no number from {min} to {max}."
                );
    }
}
