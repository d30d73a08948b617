using PvTwin.Model;

namespace PvTwin.Formats.Tables;

/// <summary>Reads numbers from a <see cref="NamedTable"/>. Its errors name the line and the column.</summary>
internal sealed class NumberColumns(Row header, Numbers numbers)
{
    /// <returns>Null for a blank cell.</returns>
    public double? Read(Row row, int column)
    {
        var value = numbers.Read(row, column, header[column]);
        return double.IsNaN(value) ? null : value;
    }

    /// <summary>Refuses a blank cell, and a value beyond the limits, both of which are inclusive.</summary>
    public double ReadBetween(Row row, int column, double min, double max)
    {
        if (Read(row, column) is { } value && value >= min && value <= max)
        {
            return value;
        }

        var quotedCell = InvalidInputException.Quote(row[column]);
        var quotedColumn = InvalidInputException.Quote(header[column]);
        throw row.Error(CellMessages.NoNumberInRange(quotedCell, quotedColumn, min, max));
    }
}
