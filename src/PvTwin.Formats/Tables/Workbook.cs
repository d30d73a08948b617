using System.Globalization;
using System.Text;
using ExcelDataReader;
using PvTwin.Model;

namespace PvTwin.Formats.Tables;

/// <summary>Reads the sheets of an xlsx or xls file as rows of text, so that they are treated as CSV is.</summary>
internal static class Workbook
{
    /// <summary>The limit on the cells of all sheets together. Empty cells count too.</summary>
    public const int MaxCells = MaxMillionsOfCells * 1_000_000;

    private const int MaxMillionsOfCells = 20;

    /// <summary>A time of day without a date is stored as a time on a day before this year.</summary>
    private const int FirstYearOfDates = 1901;

    /// <summary>No quantity is so large. Anything from here on is written as the largest decimal.</summary>
    private const double HugeNumber = 1e15;

    /// <summary>Adding this to a time and cutting off the fraction rounds the time to the second.</summary>
    private static readonly TimeSpan HalfSecond = TimeSpan.FromMilliseconds(500);

    // Texts in xls files are in Windows code pages.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Whether the bytes begin with the signature of a compound file, which is what xls uses.</summary>
    public static bool IsXls(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <param name="quotedPath">
    /// The file's path within an archive, quoted for messages; null for a file on its own.
    /// </param>
    /// <exception cref="InvalidInputException">The workbook is damaged, encrypted or too large.</exception>
    public static List<Sheet> Sheets(byte[] bytes, string? quotedPath)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            return ReadSheets(reader, quotedPath);
        }
        catch (Exception exception) when (exception is not InvalidInputException)
        {
            // The library has no one exception for a damaged file.
            throw new Place(quotedPath, Line: 1).Error(TableMessages.DamagedWorkbook());
        }
    }

    private static List<Sheet> ReadSheets(IExcelDataReader reader, string? quotedPath)
    {
        List<Sheet> sheets = [];
        var cellCount = 0L;
        do
        {
            cellCount += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            if (cellCount > MaxCells)
            {
                throw InvalidInputException.ForWhole(TableMessages.TooManyCells(MaxMillionsOfCells));
            }

            var rows = ReadRows(reader, OriginOfSheet(reader, quotedPath));
            sheets.Add(new Sheet(rows, DecimalMark.Point));
        } while (reader.NextResult());

        return sheets;
    }

    /// <summary>A sheet is named only if the workbook has others.</summary>
    private static Origin OriginOfSheet(IExcelDataReader reader, string? quotedPath)
    {
        if (reader.ResultsCount == 1)
        {
            return quotedPath;
        }

        var quotedSheet = InvalidInputException.Quote(reader.Name);
        return Origin.Described(
            quotedPath is null ? PlaceMessages.Sheet(quotedSheet) : PlaceMessages.SheetInFile(quotedPath, quotedSheet)
        );
    }

    private static List<Row> ReadRows(IExcelDataReader reader, Origin origin)
    {
        List<Row> rows = [];
        for (var line = 1; line <= reader.RowCount && reader.Read(); line++)
        {
            var cells = new string[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = CellText(reader, column);
            }

            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                rows.Add(new Row(origin, line, cells));
            }
        }

        return rows;
    }

    private static string CellText(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => DelimitedText.Clean(text).ToString(),
            DateTime time => TimeText(time),
            TimeSpan duration => DurationText(duration),
            double share when IsShownAsPercent(reader, column) => NumberText(100 * share),
            double number => NumberText(number),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    private static bool IsShownAsPercent(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column)?.Contains('%') == true;

    private static string TimeText(DateTime time)
    {
        var format = time switch
        {
            { Year: < FirstYearOfDates } => "HH:mm:ss",
            { TimeOfDay.Ticks: 0 } => "yyyy-MM-dd",
            _ => "yyyy-MM-dd HH:mm:ss",
        };
        return (time + HalfSecond).ToString(format, CultureInfo.InvariantCulture);
    }

    private static string DurationText(TimeSpan duration)
    {
        var rounded = duration + HalfSecond;
        return $"{(int)rounded.TotalHours:00}:{rounded.Minutes:00}:{rounded.Seconds:00}";
    }

    /// <summary>
    /// Writes a number without a decimal mark: 1.5 becomes 15E-1. That reads the same whichever mark the sheet's text
    /// cells have.
    /// </summary>
    private static string NumberText(double number)
    {
        var rounded = Math.Abs(number) < HugeNumber ? (decimal)number : decimal.MaxValue;
        var text = rounded.ToString(CultureInfo.InvariantCulture);
        return text.Split('.') is [var whole, var fraction] ? $"{whole}{fraction}E-{fraction.Length}" : text;
    }
}
