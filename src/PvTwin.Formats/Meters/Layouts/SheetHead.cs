using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>A sheet with its first rows, among which the header is sought.</summary>
internal sealed record SheetHead(Sheet Sheet, List<Row> Rows)
{
    public const int MaxTitleRows = 60;

    /// <summary>How many rows may lie between the header and the first time: units, or a damaged row.</summary>
    private const int LookAheadRows = 4;

    public static SheetHead Of(Sheet sheet) => new(sheet, [.. sheet.Rows.Take(MaxTitleRows + LookAheadRows)]);

    public IEnumerable<Row> RowsJustBelow(int index) => Rows.Skip(index + 1).Take(LookAheadRows);
}
