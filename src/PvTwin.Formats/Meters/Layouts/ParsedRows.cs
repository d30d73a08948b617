using System.Text.RegularExpressions;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>The times and numbers of a block, read in one pass and in the order of the file. No row's text is kept.</summary>
internal sealed partial class ParsedRows
{
    private readonly Block block;
    private readonly (int Index, ColumnHeader Header)[] columns;
    private readonly int[] unitColumns;
    private readonly Lazy<Numbers> numbers;

    public ParsedRows(Block block, MeterTable table, ImportOptions options, ImportNotes notes)
    {
        (this.block, columns) = (
            block,
            [.. block.Columns.Where(column => column.Value.HoldsValues).Select(column => (column.Key, column.Value))]
        );

        // Lists that need not grow leave no garbage. A series of a long table has only some of the rows.
        var capacity =
            block.Columns.Count == 1 && table.Headers.Count > 2
                ? 0
                : Math.Min(table.Parts.Sum(part => part.LineCount), MeterFile.MaxValues / (columns.Length + 4));
        (Stamps, Places) = (new(capacity), new(capacity));
        (Values, Faults) = (
            Array.ConvertAll(columns, _ => new List<double>(capacity)),
            new InvalidInputException?[columns.Length]
        );
        unitColumns = Array.ConvertAll(columns, column =>
            column.Header is { Unit: not null, IsMapped: false } ? block.UnitColumns[column.Index] : -1
        );
        numbers = new(() => DetectNumbers(options.DecimalMark, table.UsualMark));
        var stamps = Tables.Stamps.Detect(
            block.Rows,
            block.Times.Stamp,
            options.DateOrder ?? block.Times.Header.DateOrder
        );
        var lastNeeded = columns
            .Where(column => column.Header.Meaning != Meaning.StateOfCharge)
            .Select(column => column.Index)
            .DefaultIfEmpty()
            .Max();

        // A year among months, or a month among days, is their total.
        var coarsest = block.Sample.Select(row => stamps.TryRead(row, block.Times.TextOf(row))?.Precision).Min()
            is { } finest
                and > Precision.Day
            ? finest
            : Precision.Day;
        var (skipped, cut) = (new Tally(), new Tally());
        foreach (var row in block.Rows)
        {
            var text = block.Times.TextOf(row);
            var read = stamps.TryRead(row, text);
            if (read is not { } stamp || stamp.Precision > coarsest)
            {
                notes.Count(row.Place, 1);
                skipped.Add(row, read is not null || IsAside(row, text));
                continue;
            }

            if (
                row.Cells.Length > table.Headers.Count
                && row.Cells.Skip(table.Headers.Count).Any(cell => cell.Length > 0)
            )
            {
                throw row.Fault(
                    $"the row has more cells than the header's {table.Headers.Count}. Look for a decimal comma without quotes."
                );
            }

            notes.Count(row.Place, columns.Length);
            cut.Add(row, row.Cells.Length <= lastNeeded);
            Add(row, stamp, block.Times.HasEnd ? stamps.Read(row, block.Times.EndOf(row)) : null);
        }

        notes.Warn(numbers.IsValueCreated ? numbers.Value.Doubt : null);
        notes.Warn(
            skipped.Count == 0
                ? null
                : $"Rows of totals or text were left out ({skipped.Count}, first in {skipped.First})."
        );
        notes.Warn(
            cut.Count == 0
                ? null
                : $"Rows end early ({cut.Count}, first in {cut.First}). Their missing cells are gaps; the file may be cut off."
        );
    }

    public List<Stamp> Stamps { get; }

    /// <summary>Empty unless the file gives ends.</summary>
    public List<Stamp> Ends { get; } = [];

    public List<Place> Places { get; }

    public IReadOnlyList<(int Index, ColumnHeader Header)> Columns => columns;

    /// <summary>By column, in its own unit; NaN where blank.</summary>
    public List<double>[] Values { get; }

    /// <summary>Each column's first unreadable cell. It matters only if the column is used.</summary>
    public InvalidInputException?[] Faults { get; }

    public bool AreAlike(int row, int other) => Array.TrueForAll(Values, values => values[row].Equals(values[other]));

    /// <summary>Whether the row holds only zeros, or nothing has moved since long before it, as on a counter at night.</summary>
    public bool IsIdle(int row) =>
        Enumerable
            .Range(0, Values.Length)
            .All(column =>
                Values[column][row] is 0 or double.NaN
                || (
                    row > 0
                    && Values[column][row] == Values[column][row - 1]
                    && columns[column].Header.Values == EnergyValues.Counter
                )
            );

    /// <summary>Fills the blanks of one row from another of the same time.</summary>
    /// <returns>False if they contradict each other.</returns>
    public bool TryJoin(int row, int other)
    {
        if (
            (Ends.Count > 0 && Ends[row] != Ends[other])
            || Array.Exists(Values, values => Math.Abs(values[row] - values[other]) > 0)
        )
        {
            return false;
        }

        Array.ForEach(Values, values => values[row] = double.IsNaN(values[row]) ? values[other] : values[row]);
        return true;
    }

    [GeneratedRegex(
        @"^(grand )?(totals?|sum|summen?|\w*summe|gesamt\w*|insgesamt|average|mean|mittelwert|durchschnitt|m(in|ax)(imum)?)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex SumLabel();

    /// <summary>Columns that are not read are asked only if the others leave the decimal mark in doubt.</summary>
    private Numbers DetectNumbers(DecimalMark? given, DecimalMark? usual)
    {
        try
        {
            return Numbers.Detect(
                block.Rows.Where(block.Times.HasTime),
                [.. columns.Select(column => column.Index)],
                given,
                usual
            );
        }
        catch (InvalidInputException) when (block.Columns.Count > columns.Length)
        {
            return Numbers.Detect(block.Rows.Where(block.Times.HasTime), [.. block.Columns.Keys], given, usual);
        }
    }

    /// <summary>A row without a time is refused if it has values and is not plainly a sum.</summary>
    /// <returns>Whether it is worth a mention; an empty side of a row is not.</returns>
    private bool IsAside(Row row, string time)
    {
        if (row.Cells.Any(cell => cell.Contains('\n') && cell.Any(char.IsAsciiDigit)))
        {
            throw row.Fault("a quote is not closed, so the following lines run into this one.");
        }

        var hasValues = block.Columns.Keys.Any(column =>
            Numbers.LooksLikeNumber(Numbers.WithoutUnit(row[column], out _))
        );
        var isSum =
            SumLabel().IsMatch(time)
            || (!block.Times.HasTime(row) && (row.Cells.Any(SumLabel().IsMatch) || SumsTheRowsAbove(row)));
        return (hasValues || Tables.Stamps.LooksLikeStamp(time)) && !isSum
            ? throw Tables.Stamps.Unreadable(row, time)
            : time != "" || block.Columns.Keys.Any(column => row[column] != "");
    }

    private bool SumsTheRowsAbove(Row row) =>
        Stamps.Count > 1
        && Enumerable
            .Range(0, columns.Length)
            .Any(column =>
                numbers.Value.TryRead(row[columns[column].Index], out var sum)
                && sum != 0
                && Math.Abs(sum - Values[column].Where(double.IsFinite).Sum()) <= 0.001 * Math.Abs(sum)
            );

    private void Add(Row row, Stamp stamp, Stamp? end)
    {
        Stamps.Add(stamp);
        Places.Add(row.Place);
        if (end is { } given)
        {
            Ends.Add(given);
        }

        for (var column = 0; column < columns.Length; column++)
        {
            var cell = row[columns[column].Index];
            var isRead = numbers.IsValueCreated
                ? numbers.Value.TryRead(cell, out var value)
                : Numbers.TryReadPlain(cell, '\0', out value);
            isRead &=
                unitColumns[column] < 0 || ColumnHeader.UnitOf(row[unitColumns[column]]) == columns[column].Header.Unit;
            Values[column]
                .Add(
                    isRead ? value
                    : Numbers.IsBlank(cell) ? double.NaN
                    : Unusual(row, column)
                );
        }
    }

    /// <summary>The first number with a mark, a number with a unit, or no number.</summary>
    private double Unusual(Row row, int column)
    {
        var (index, header) = columns[column];
        var isRead = numbers.Value.TryRead(Numbers.WithoutUnit(row[index], out var written), out var value);
        var unit = ColumnHeader.UnitOf(
            written = written == "" && unitColumns[column] >= 0 ? row[unitColumns[column]] : written
        );
        if (isRead && (written == "" || (written == "%" && header.IsPercent)))
        {
            return value;
        }

        if (isRead && unit is { } own && header.Unit is { } wanted && header.IsPower == own is Unit.W or Unit.Kw)
        {
            return value * own.InKilo() / wanted.InKilo();
        }

        Faults[column] ??= isRead
            ? row.Fault(
                $"the unit {InvalidInputException.Quote(written)} does not go with the rest of the column {header.Name}."
            )
            : numbers.Value.Unreadable(row, index, header.Text);
        return double.NaN;
    }

    private sealed class Tally
    {
        public int Count { get; private set; }

        public Place First { get; private set; }

        public void Add(Row row, bool counts) =>
            (First, Count) = counts ? (Count == 0 ? row.Place : First, Count + 1) : (First, Count);
    }
}
