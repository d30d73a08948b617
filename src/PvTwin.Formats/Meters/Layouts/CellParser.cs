using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Reads the numbers in a block's cells, each in the unit of its column.</summary>
/// <param name="givenMark">The decimal mark that the user named.</param>
/// <param name="usualMark">The decimal mark that goes with the file's kind or delimiter.</param>
internal sealed class CellParser(Block block, DecimalMark? givenMark, DecimalMark? usualMark)
{
    private const char NoDecimalMark = '\0';

    /// <summary>
    /// The reader for the block's decimal mark. It stays null while all cells are whole numbers, since finding the mark
    /// may take a pass of its own.
    /// </summary>
    private Numbers? detected;

    /// <summary>Null unless the decimal mark had to be guessed.</summary>
    public Message? Warning => detected?.Warning;

    private Numbers Notation => detected ??= DetectNotation();

    public bool TryRead(string cell, out double value) => Notation.TryRead(cell, out value);

    /// <returns><see cref="Blank"/> for an empty cell, and for an unreadable one, which the column notes.</returns>
    public double Read(Row row, ParsedColumn column)
    {
        var cell = row[column.Index];
        var isNumber = detected is null
            ? Numbers.TryReadPlain(cell, NoDecimalMark, out var value)
            : detected.TryRead(cell, out value);
        if (isNumber && HasUnitOfHeader(row, column))
        {
            return value;
        }

        return Numbers.IsBlank(cell) ? Blank.Value : ReadUnusual(row, column);
    }

    private static bool HasUnitOfHeader(Row row, ParsedColumn column) =>
        column.UnitColumn is not { } unitColumn || Units.FromWord(row[unitColumn]) == column.Header.Unit;

    /// <summary>Reads the first number with a decimal mark, a number with a unit, or what is no number.</summary>
    private double ReadUnusual(Row row, ParsedColumn column)
    {
        var header = column.Header;
        var number = Numbers.WithoutUnit(row[column.Index], out var unitText);
        if (!Notation.TryRead(number, out var value))
        {
            column.FirstError ??= Notation.Unreadable(row, column.Index, header.Text);
            return Blank.Value;
        }

        if (unitText == "" && column.UnitColumn is { } unitColumn)
        {
            unitText = row[unitColumn];
        }

        if (unitText == "" || (unitText == "%" && header.IsPercent))
        {
            return value;
        }

        if (Units.FromWord(unitText) is { } unit && header.Unit is { } wanted && unit.IsPower() == wanted.IsPower())
        {
            return value * unit.InKilo() / wanted.InKilo();
        }

        column.FirstError ??= row.Error(
            MeterRowMessages.OtherUnit(InvalidInputException.Quote(unitText), header.QuotedName)
        );
        return Blank.Value;
    }

    /// <summary>
    /// Finds the decimal mark in the columns that are read. If they leave it in doubt, all columns are searched.
    /// </summary>
    private Numbers DetectNotation()
    {
        List<int> allColumns = [.. block.Columns.Keys];
        var readColumns = allColumns.FindAll(column => block.Columns[column].HoldsValues);
        try
        {
            return Numbers.Detect(block.RowsWithTime, readColumns, givenMark, usualMark);
        }
        catch (InvalidInputException) when (allColumns.Count > readColumns.Count)
        {
            return Numbers.Detect(block.RowsWithTime, allColumns, givenMark, usualMark);
        }
    }
}
