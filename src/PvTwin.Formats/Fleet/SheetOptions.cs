using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Fleet;

/// <summary>How to read a sheet whose numbers or dates could be read in two ways.</summary>
public record SheetOptions
{
    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }
}
