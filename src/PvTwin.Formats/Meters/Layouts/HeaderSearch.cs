using System.Text.RegularExpressions;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>
/// Finds a file's delimiter and its header together: the pair that gives the most known column names wins.
/// </summary>
internal static partial class HeaderSearch
{
    /// <summary>A time in the header, and times below it, each count as much as this many known names.</summary>
    private const int WeightOfTime = 8;

    /// <param name="splittings">The ways in which one file can be split into cells.</param>
    /// <returns>Null if no row looks like the header of a meter file.</returns>
    public static MeterTable? Find(IEnumerable<Sheet> splittings)
    {
        var heads = splittings.Select(SheetHead.Of).ToList();
        return UnderBestHeader(Reshaped(heads, GridLayout.Unfold))
            ?? UnderBestHeader(heads)
            ?? UnderBestHeader(Reshaped(heads, TransposedLayout.Transpose))
            ?? WithoutHeader(heads);
    }

    private static IEnumerable<SheetHead> Reshaped(List<SheetHead> heads, Func<SheetHead, Sheet?> reshape) =>
        heads.Select(reshape).OfType<Sheet>().Select(SheetHead.Of);

    private static MeterTable? UnderBestHeader(IEnumerable<SheetHead> heads)
    {
        // Of equally good rows the last wins, as it is the nearest to the values.
        var best = heads.SelectMany(CandidatesIn).Reverse().MaxBy(candidate => candidate.Score);
        return best is null ? null : TableUnder(best.Head, best.Index);
    }

    /// <summary>A table that has a time in its very first row. Its columns are known by their numbers.</summary>
    private static MeterTable? WithoutHeader(List<SheetHead> heads)
    {
        var head = heads.Find(BeginsWithData);
        if (head is null)
        {
            return null;
        }

        var firstRow = head.Rows[0];
        var headers = Enumerable.Range(0, firstRow.Cells.Length).Select(ColumnHeader.Unnamed).ToList();
        return new MeterTable(firstRow.Place, headers, [head.Sheet], head.Sheet.UsualMark);
    }

    private static bool BeginsWithData(SheetHead head) =>
        head.Rows is [var first, ..] && HasWidthOfTable(first) && first.Cells.Any(Stamps.LooksLikeStamp);

    private static bool HasWidthOfTable(Row row) => row.Cells.Length is > 1 and <= MeterTable.MaxColumns;

    private static IEnumerable<Candidate> CandidatesIn(SheetHead head)
    {
        for (var index = 0; index < Math.Min(head.Rows.Count, SheetHead.MaxTitleRows); index++)
        {
            if (ScoreAsHeader(head, index) is { } score)
            {
                yield return new Candidate(head, index, score);
            }
        }
    }

    /// <returns>Null if the row cannot be the header.</returns>
    private static int? ScoreAsHeader(SheetHead head, int index)
    {
        var row = head.Rows[index];
        var names = row.Cells.Where(cell => cell.Length > 0 && !Numbers.LooksLikeNumber(cell)).ToList();
        if (!HasWidthOfTable(row) || !names.TrueForAll(CanBeName) || names.Count < NumbersIn(row))
        {
            return null;
        }

        var known = names
            .Where(name => !IsQualifier(name))
            .Select(HeaderParser.Parse)
            .Where(header => header.Meaning is not null)
            .ToList();
        var namesTime = known.Exists(header => header.IsTime);
        var hasTimesBelow = head.RowsJustBelow(index).Any(HoldsTime);
        var hasNumbersBelow = head.RowsJustBelow(index).Take(1).Any(next => NumbersIn(next) > 1);

        // A block of totals above the table has known names too, but no time among them.
        var headsTimeSeries = hasTimesBelow || (namesTime && (known.Count > 1 || hasNumbersBelow));
        if (!headsTimeSeries)
        {
            return null;
        }

        var weight = known.Count;
        if (namesTime)
        {
            weight += WeightOfTime;
        }

        if (hasTimesBelow)
        {
            weight += WeightOfTime;
        }

        // The number of all names only breaks a tie.
        return (weight * MeterTable.MaxColumns) + names.Count;
    }

    private static MeterTable TableUnder(SheetHead head, int index)
    {
        var headerRow = head.Rows[index];
        var qualifierRows = head.RowsJustBelow(index).TakeWhile(IsQualifierRow).ToList();
        var headers = Enumerable
            .Range(0, headerRow.Cells.Length)
            .Select(column => HeaderOf(column, headerRow, qualifierRows))
            .ToList();

        var titledHeaders = Titles.Apply(head.Rows[..index], headers);
        var body = head.Sheet with { Rows = head.Sheet.Rows.Skip(index + 1 + qualifierRows.Count) };
        return new MeterTable(headerRow.Place, titledHeaders, [body], head.Sheet.UsualMark);
    }

    private static ColumnHeader HeaderOf(int column, Row headerRow, List<Row> qualifierRows)
    {
        var qualifiers = qualifierRows.Select(row => row[column]).Where(IsQualifier);
        var text = string.Join(' ', qualifiers.Prepend(headerRow[column])).Trim();
        return text == "" ? ColumnHeader.Unnamed(column) : HeaderParser.Parse(text);
    }

    private static bool CanBeName(string cell) => cell.Length <= ColumnHeader.MaxLength && !Stamps.LooksLikeStamp(cell);

    private static int NumbersIn(Row row) => row.Cells.Count(Numbers.LooksLikeNumber);

    private static bool HoldsTime(Row row) => row.Cells.Any(Stamps.LooksLikeStamp) || Stamps.LooksLikeClock(row[0]);

    private static bool IsQualifierRow(Row row) => !row.Cells.Any(IsValueOrTime) && row.Cells.Any(IsQualifier);

    private static bool IsValueOrTime(string cell) => CellText.IsQuantity(cell) || Stamps.LooksLikeStamp(cell);

    private static bool IsQualifier(string cell) => Qualifier().IsMatch(cell);

    /// <summary>A cell under a header that says more of it: a unit, the kind of value, or a date's pattern.</summary>
    [GeneratedRegex(
        @"^[\[(]?([km]?wh?|%|counter|analog|(dd|tt|mm|yyyy)[-./][a-z./: -]+)[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Qualifier();

    /// <summary>A row that could be the header.</summary>
    private sealed record Candidate(SheetHead Head, int Index, int Score);
}
