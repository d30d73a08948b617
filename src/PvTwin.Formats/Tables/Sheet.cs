namespace PvTwin.Formats.Tables;

/// <summary>The rows of a CSV file, or of one sheet of a workbook.</summary>
/// <param name="Rows">May be enumerated several times. A CSV file is parsed anew each time.</param>
/// <param name="UsualMark">The decimal mark that goes with the file's kind or delimiter, if one does.</param>
/// <param name="LineCount">About how many rows there are; 0 if that is not known.</param>
internal sealed record Sheet(IEnumerable<Row> Rows, DecimalMark? UsualMark, int LineCount = 0);
