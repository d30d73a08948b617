using System.Globalization;
using System.Text;
using ExcelDataReader;
using PvTwin.Model;

namespace PvTwin.Formats.Tables;

/// <summary>Reads the sheets of an xlsx or xls file as rows of text, so that they are treated as CSV is.</summary>
internal static class Workbook
{
    /// <summary>Empty cells count too.</summary>
    public const int MaxCells = 20_000_000;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsXls(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Sheets(byte[] bytes, string? fileName)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var (sheets, cells) = (new List<Sheet>(), 0L);
            do
            {
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                if (cells > MaxCells)
                {
                    throw InvalidInputException.ForWhole(
                        $"The workbook has more than {MaxCells / 1_000_000} million cells, which is the limit. Split it."
                    );
                }

                var name =
                    reader.ResultsCount == 1
                        ? fileName
                        : $"{fileName} sheet {InvalidInputException.Quote(reader.Name)}".TrimStart();
                sheets.Add(new Sheet(Rows(reader, name), DecimalMark.Point));
            } while (reader.NextResult());

            return sheets;
        }
        catch (Exception fault) when (fault is not InvalidInputException)
        {
            // The library has no one exception for a damaged file.
            throw new Place(fileName, 1).Fault(
                "the workbook is damaged, or has a password. Save it again, without one."
            );
        }
    }

    private static List<Row> Rows(IExcelDataReader reader, string? name)
    {
        List<Row> rows = [];
        for (var line = 1; line <= reader.RowCount && reader.Read(); line++)
        {
            var cells = Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column)).ToArray();
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                rows.Add(new Row(name, line, cells));
            }
        }

        return rows;
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => DelimitedText.Clean(text).ToString(),
            DateTime time => time.AddMilliseconds(500)
                .ToString(
                    time.Year < 1901 ? "HH:mm:ss"
                        : time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd"
                        : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
            TimeSpan span when span.Add(TimeSpan.FromMilliseconds(500)) is var clock =>
                $"{(int)clock.TotalHours:00}:{clock.Minutes:00}:{clock.Seconds:00}",
            double number => Markless(
                reader.GetNumberFormatString(column)?.Contains('%') == true ? 100 * number : number
            ),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>1.5 becomes 15E-1, which reads the same whichever decimal mark the sheet's text cells have.</summary>
    private static string Markless(double number) =>
        (Math.Abs(number) < 1e15 ? (decimal)number : decimal.MaxValue).ToString(CultureInfo.InvariantCulture).Split('.')
            is var parts
        && parts.Length == 1
            ? parts[0]
            : $"{parts[0]}{parts[1]}E-{parts[1].Length}";
}
