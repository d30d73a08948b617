using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Fleet;

/// <summary>A known column as one sheet has it.</summary>
/// <param name="Index">Its position in each row, counted from 0.</param>
/// <param name="Title">Its header, as the sheet spells it.</param>
/// <param name="IsInCents">Whether that header says that the prices are in cents.</param>
internal sealed record FoundColumn(SheetColumn Column, int Index, string Title, bool IsInCents);

/// <summary>The row that names a sheet's columns, and where it puts each known one.</summary>
internal sealed class SheetHeader
{
    private readonly Dictionary<string, FoundColumn> columnsByName;

    private SheetHeader(Dictionary<string, FoundColumn> columnsByName, int width)
    {
        this.columnsByName = columnsByName;
        Width = width;
    }

    /// <summary>The number of its cells, known or not.</summary>
    public int Width { get; }

    public IEnumerable<FoundColumn> Columns => columnsByName.Values;

    /// <exception cref="InvalidInputException">A column is repeated, or a required one is missing.</exception>
    public static SheetHeader Read(Row row)
    {
        Dictionary<string, FoundColumn> columnsByName = [];
        foreach (var (index, title) in row.Cells.Index())
        {
            if (SheetColumn.ForHeader(title) is not { } column)
            {
                continue;
            }

            if (columnsByName.TryGetValue(column.Name, out var earlier))
            {
                var quotedFirst = InvalidInputException.Quote(earlier.Title);
                var quotedSecond = InvalidInputException.Quote(title);
                throw row.Error(SheetMessages.RepeatedColumn(column.Name, quotedFirst, quotedSecond));
            }

            columnsByName[column.Name] = new FoundColumn(column, index, title, column.IsInCentsUnder(title));
        }

        var missing = SheetColumn.Required.Except(columnsByName.Keys).ToList();
        if (missing.Count > 0)
        {
            throw row.Error(SheetMessages.MissingColumns(missing));
        }

        return new SheetHeader(columnsByName, row.Cells.Length);
    }

    /// <returns>Null if the sheet lacks the column.</returns>
    public FoundColumn? Find(string columnName) => columnsByName.GetValueOrDefault(columnName);

    /// <summary>The position of one of the <see cref="SheetColumn.Required"/> columns.</summary>
    public int IndexOf(string requiredColumn) => columnsByName[requiredColumn].Index;

    /// <summary>The column that an error's field stands for, by the sheet's own title if the sheet has it.</summary>
    /// <param name="field">A path in a system's JSON, or a column's name.</param>
    public string TitleFor(string field)
    {
        var columnName = SheetColumn.ForField(field)?.Name ?? field;
        return Find(columnName)?.Title ?? columnName;
    }
}
