using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Fleet;

/// <summary>How to read a sheet whose numbers or dates could be read in two ways.</summary>
public record SheetOptions
{
    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }
}

/// <summary>One row of a sheet: a system that may be registered, or what is wrong with it.</summary>
/// <param name="Column">The header of the column at fault, where it is one column.</param>
public sealed record SheetRow(int Line, string Name, Admitted<SystemSpec>? System, string? Column, string? Error);

/// <summary>A CSV file or workbook with one system to a row.</summary>
public sealed record SystemSheet(IReadOnlyList<SheetRow> Rows, IReadOnlyList<string> Warnings)
{
    public const int MaxRows = 2000,
        MaxBytes = 5 << 20;
    private const int MaxTitleRows = 30,
        MaxUnpackedBytes = 40 << 20;

    /// <exception cref="InvalidInputException">The file as a whole cannot be read. A fault in one row is reported with that row.</exception>
    public static SystemSheet Read(byte[] bytes, SheetOptions options, MarketData market, DateTimeOffset now)
    {
        var headed = SheetsIn(bytes)
            .Select(sheet => (Sheet: sheet, Header: HeaderIn(sheet)))
            .Where(found => found.Header is not null)
            .ToList();
        if (headed is not [({ } sheet, { } header), ..])
        {
            throw InvalidInputException.ForWhole(
                $"No row names the columns. The sheet needs these: {string.Join(", ", SheetColumn.Required)}."
            );
        }

        var rows = sheet
            .Rows.Where(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Cells))
            .Take(MaxRows + 1)
            .ToList();
        if (rows.Count is 0 or > MaxRows)
        {
            throw header.Fault(
                rows.Count == 0
                    ? "no system follows the header."
                    : $"more than {MaxRows} rows follow, which is the limit. Split the sheet."
            );
        }

        var reader = new SheetReader(header, rows, options);
        var unknown = header
            .Cells.Where(cell => cell.Length > 0 && SheetColumn.Headed(cell) is null)
            .Take(20)
            .Select(InvalidInputException.Quote)
            .ToList();
        return new SystemSheet(
            rows.ConvertAll(row => reader.Read(row, market, now)),
            [
                .. unknown.Select(name => $"The column {name} is not known, and was left out."),
                .. headed
                    .Skip(1)
                    .Where(other => other.Header!.Origin != header.Origin)
                    .Select(other => $"Only the first sheet of systems was read, not {other.Header!.Origin.Name}."),
            ]
        );
    }

    private static Row? HeaderIn(Sheet sheet) =>
        sheet
            .Rows.Take(MaxTitleRows)
            .FirstOrDefault(row => row.Cells.Count(cell => SheetColumn.Headed(cell) is not null) >= 3);

    private static IEnumerable<Sheet> SheetsIn(byte[] bytes) =>
        bytes.Length > MaxBytes
            ? throw InvalidInputException.ForWhole(
                $"The sheet is larger than {MaxBytes >> 20} MB, which is the limit. Split it."
            )
            : new Unpacker(MaxUnpackedBytes)
                .Open(bytes)
                .SelectMany(file =>
                    file.IsWorkbook
                        ? Workbook.Sheets(file.Bytes, file.Name)
                        : DelimitedText.Sheets(file.Bytes, file.Name)
                );
}
