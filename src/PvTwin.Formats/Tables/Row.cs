using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

/// <summary>A row of trimmed cells that knows where it came from.</summary>
/// <param name="Line">The line on which it starts, counted from 1.</param>
internal sealed record Row(Origin Origin, int Line, string[] Cells)
{
    public Place Place => new(Origin, Line);

    /// <summary>The cell's text, which is empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <inheritdoc cref="Place.Error(Message)"/>
    public InvalidInputException Error(Message reason) => Place.Error(reason);
}
