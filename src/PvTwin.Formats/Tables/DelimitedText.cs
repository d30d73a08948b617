using nietras.SeparatedValues;

namespace PvTwin.Formats.Tables;

/// <summary>Splits CSV into rows.</summary>
internal static class DelimitedText
{
    /// <summary>Enough for a column for each quarter-hour of a year.</summary>
    public const int MaxColumns = 40_000;

    private const int HeadBytes = 1 << 14;

    public static IReadOnlyList<char> Delimiters { get; } = ['\t', ';', ',', '|'];

    /// <summary>The bytes as CSV under each delimiter, decoded only as far as rows are asked for.</summary>
    /// <returns>None if the bytes are not text.</returns>
    public static IEnumerable<Sheet> Sheets(byte[] bytes, string? fileName)
    {
        var encoding = TextDecoding.EncodingOf(bytes);
        var head = TextDecoding.AsText(encoding.GetString(bytes, 0, Math.Min(bytes.Length, HeadBytes)));
        var lineCount = Math.Min(bytes.AsSpan().Count((byte)'\n') + 1, bytes.Length / 16);
        IEnumerable<Row> Split(char delimiter) =>
            Rows(
                () => new StreamReader(new MemoryStream(bytes), encoding, false, HeadBytes),
                delimiter,
                fileName,
                head!.Contains("\r\r\n") ? 2 : 1
            );
        foreach (var delimiter in Delimiters.Where(delimiter => head?.Contains(delimiter) == true))
        {
            yield return new Sheet(
                Split(delimiter),
                delimiter switch
                {
                    ',' => DecimalMark.Point,
                    ';' => DecimalMark.Comma,
                    _ => null,
                },
                lineCount
            );
        }

        // A German spreadsheet takes each line of an English file as one cell, and quotes it if it holds quotes.
        if (
            head?.Contains(",\"\"", StringComparison.Ordinal) == true
            && Split(';').Take(5).All(row => row.Cells.Length == 1)
        )
        {
            yield return new Sheet(
                Split(';')
                    .SelectMany(line => Rows(line[0], ',', fileName).Select(row => row with { Line = line.Line })),
                DecimalMark.Point
            );
        }
    }

    /// <summary>The rows that hold anything, read as they are asked for.</summary>
    public static IEnumerable<Row> Rows(string text, char delimiter, string? fileName) =>
        Rows(() => new StringReader(text), delimiter, fileName, 1);

    /// <param name="open">Is called anew for each pass over the rows.</param>
    /// <param name="endsPerLine">2 where lines end with CR CR LF, as some portals have it.</param>
    private static IEnumerable<Row> Rows(Func<TextReader> open, char delimiter, string? fileName, int endsPerLine)
    {
        using var reader = Sep.New(delimiter)
            .Reader(options =>
                options with
                {
                    HasHeader = false,
                    DisableColCountCheck = true,
                    Unescape = true,
                    Trim = SepTrim.Outer,
                }
            )
            .From(open());
        for (var line = 1; Next(reader, fileName, ref line) is { } row; )
        {
            if (Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return endsPerLine == 1 ? row : row with { Line = (row.Line + 1) / endsPerLine };
            }
        }
    }

    private static Row? Next(SepReader reader, string? fileName, ref int line)
    {
        try
        {
            if (!reader.MoveNext())
            {
                return null;
            }
        }
        catch (NotSupportedException)
        {
            throw new Row(fileName, line, []).Fault("the row does not end. Look for a quote that is not closed.");
        }

        var current = reader.Current;
        var row = new Row(fileName, line, new string[Math.Min(current.ColCount, MaxColumns)]);
        for (var column = 0; column < current.ColCount; column++)
        {
            var cell = Clean(current[column].Span);
            if (column < MaxColumns)
            {
                row.Cells[column] = cell.ToString();
            }
            else if (!cell.IsEmpty)
            {
                throw row.Fault($"the row has more than {MaxColumns} columns, which is the limit.");
            }
        }

        // Sep's own line number is one too high for the first row of a file without a header.
        line += 1 + current.Span.Count('\n');
        return row;
    }

    /// <summary>Spreadsheets guard a text with <c>="…"</c> or a leading apostrophe.</summary>
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> cell) =>
        cell.Trim().Trim("\uFEFF\0\u001A") switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', .. var inner, '\''] => inner,
            ['\'', .. var rest] => rest,
            var plain => plain,
        };
}
