using PvTwin.Model;

namespace PvTwin.Formats.Tables;

/// <summary>Where a row stands.</summary>
/// <param name="FileName">The name within an archive; null for a file on its own.</param>
internal readonly record struct Place(string? FileName, int Line)
{
    /// <summary>For a value from a database, which has a time and no line; else 0.</summary>
    public int UnixMinutes { get; init; }

    public InvalidInputException Fault(string reason)
    {
        if (UnixMinutes > 0)
        {
            return InvalidInputException.ForWhole($"In {this}, {reason}");
        }

        var fault = InvalidInputException.ForLine(Line, reason);
        return FileName is null ? fault : fault.InFile(FileName);
    }

    public override string ToString() =>
        UnixMinutes > 0 ? $"the point of {DateTimeOffset.UnixEpoch.AddMinutes(UnixMinutes):yyyy-MM-dd HH:mm} UTC"
        : FileName is null ? $"line {Line}"
        : $"line {Line} of {FileName}";
}

/// <summary>A row of trimmed cells that knows where it came from.</summary>
internal sealed record Row(string? FileName, int Line, string[] Cells)
{
    /// <summary>Empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public Place Place => new(FileName, Line);

    public InvalidInputException Fault(string reason) => Place.Fault(reason);
}

/// <summary>Rows that can be gone through again and again.</summary>
/// <param name="UsualMark">The decimal mark that goes with the file's kind or delimiter, if one does.</param>
/// <param name="LineCount">About how many rows there are; 0 if that is not known.</param>
internal sealed record Sheet(IEnumerable<Row> Rows, DecimalMark? UsualMark, int LineCount = 0);
