using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>The header of a meter file and the rows below it.</summary>
/// <param name="Parts">The rows of each file that has this header.</param>
/// <param name="UsualMark">The decimal mark that goes with the file's kind or delimiter, if one does.</param>
internal sealed record MeterTable(
    Place HeaderPlace,
    IReadOnlyList<ColumnHeader> Headers,
    List<Sheet> Parts,
    DecimalMark? UsualMark
)
{
    public const int MaxColumns = 500;

    /// <summary>Each pass over the rows parses the files anew, as no row's text is kept.</summary>
    public IEnumerable<Row> Rows => Parts.SelectMany(part => part.Rows);

    public bool HasHeaderOf(MeterTable other) =>
        UsualMark == other.UsualMark && HeaderTexts().SequenceEqual(other.HeaderTexts());

    private IEnumerable<string> HeaderTexts() => Headers.Select(header => header.Text);
}
