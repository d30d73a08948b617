using System.Text.RegularExpressions;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>The header of a meter file and the rows below it.</summary>
/// <param name="Parts">The rows of each file that has this header.</param>
internal sealed partial record MeterTable(
    Place HeaderPlace,
    IReadOnlyList<ColumnHeader> Headers,
    List<Sheet> Parts,
    DecimalMark? UsualMark
)
{
    public const int MaxTitleRows = 60;
    public const int MaxColumns = 500;

    /// <summary>How many rows may stand between the header and the first time: units, or a damaged row.</summary>
    private const int LookAhead = 4;

    public IEnumerable<Row> Rows => Parts.SelectMany(part => part.Rows);

    /// <summary>Finds the delimiter and the header together: the pair that gives the most known column names wins.</summary>
    /// <param name="ways">The ways in which one file can be split into cells.</param>
    /// <returns>Null if no row looks like the header of a meter file.</returns>
    public static MeterTable? Find(IEnumerable<Sheet> ways)
    {
        var heads = ways.Select(sheet => (Sheet: sheet, Head: sheet.Rows.Take(MaxTitleRows + LookAhead).ToList()))
            .ToList();
        return Best(heads.Select(way => WideLayouts.Grid(way.Sheet, way.Head)))
            ?? Best(heads)
            ?? Best(heads.Select(way => WideLayouts.Transposed(way.Sheet, way.Head)))
            ?? heads
                .Where(way =>
                    way.Head is [{ Cells.Length: > 1 and <= MaxColumns } first, ..]
                    && first.Cells.Any(Stamps.LooksLikeStamp)
                )
                .Select(way => new MeterTable(
                    way.Head[0].Place,
                    [.. way.Head[0].Cells.Select((_, column) => Unnamed(column))],
                    [way.Sheet],
                    way.Sheet.UsualMark
                ))
                .FirstOrDefault();
    }

    public bool HasHeaderOf(MeterTable other) =>
        UsualMark == other.UsualMark
        && Headers.Select(header => header.Text).SequenceEqual(other.Headers.Select(header => header.Text));

    private static ColumnHeader Unnamed(int column) => new($"#{column + 1}") { IsBare = true };

    private static MeterTable? Best(IEnumerable<Sheet?> sheets) =>
        Best(sheets.OfType<Sheet>().Select(sheet => (sheet, sheet.Rows.Take(MaxTitleRows + LookAhead).ToList())));

    private static MeterTable? Best(IEnumerable<(Sheet Sheet, List<Row> Head)> ways)
    {
        var (score, (sheet, head), index) = ways.SelectMany(way =>
                Candidates(way.Head).Select(header => (header.Score, way, header.Index))
            )
            .Reverse()
            .DefaultIfEmpty()
            .MaxBy(header => header.Score);
        if (score == 0)
        {
            return null;
        }

        var below = head.Skip(index + 1)
            .Take(LookAhead)
            .TakeWhile(row => !row.Cells.Any(IsDatum) && row.Cells.Any(Qualifier().IsMatch))
            .ToList();
        var headers = head[index]
            .Cells.Select(
                (name, column) =>
                    string.Join(
                            ' ',
                            below.Select(row => row[column]).Where(cell => Qualifier().IsMatch(cell)).Prepend(name)
                        )
                        .Trim()
            )
            .Select((name, column) => name == "" ? Unnamed(column) : ColumnHeader.Parse(name))
            .ToList();
        return new MeterTable(
            head[index].Place,
            WithTitles(headers, head[..index]),
            [sheet with { Rows = sheet.Rows.Skip(index + 1 + below.Count) }],
            sheet.UsualMark
        );
    }

    /// <summary>A title can give the unit that the header lacks, and the meaning of a table's one bare column.</summary>
    private static List<ColumnHeader> WithTitles(List<ColumnHeader> headers, List<Row> above)
    {
        var titles = above
            .SelectMany(row => row.Cells)
            .Where(cell => cell.Length is > 0 and <= ColumnHeader.MaxLength)
            .Distinct()
            .Select(ColumnHeader.Parse)
            .ToList();
        var units = titles
            .Where(title =>
                title.Unit is not null
                && (title.IsBare || title.HoldsValues || title.Plain == "einheit" || title.Plain == "unit")
            )
            .Select(title => title.Unit)
            .Distinct()
            .ToList();
        var named = titles
            .Where(title =>
                title.Channels.Length == 1 && title.Meaning != Meaning.Generation
                || title.Senses.Contains("generation") && title.HoldsValues
            )
            .DistinctBy(title => title.Meaning)
            .ToList();
        var isOnlyBare =
            !headers.Exists(header => header.HoldsValues || header.Meaning == Meaning.Series)
            && headers.Count(header => header is { IsBare: true, Text: not ['#', ..] }) == 1;
        return headers.ConvertAll(header =>
        {
            var titled =
                isOnlyBare && header is { IsBare: true, Text: not ['#', ..] } && named is [var title]
                    ? ColumnHeader.Parse($"{title.Text} {header.Text}")
                    : header;
            return
                titled is { Unit: null, Meaning: not Meaning.StateOfCharge }
                && (titled.HoldsValues || titled.IsBare)
                && units is [var unit]
                ? titled with
                {
                    Unit = unit,
                }
                : titled;
        });
    }

    private static bool IsDatum(string cell) =>
        Numbers.LooksLikeNumber(Numbers.WithoutUnit(cell, out _)) || Stamps.LooksLikeStamp(cell);

    private static IEnumerable<(int Score, int Index)> Candidates(List<Row> rows)
    {
        foreach (var (index, row) in rows.Take(MaxTitleRows).Index())
        {
            var names = row.Cells.Where(cell => cell.Length > 0 && !Numbers.LooksLikeNumber(cell)).ToList();
            if (
                row.Cells.Length is < 2 or > MaxColumns
                || names.Exists(name => name.Length > ColumnHeader.MaxLength || Stamps.LooksLikeStamp(name))
                || names.Count < row.Cells.Count(Numbers.LooksLikeNumber)
            )
            {
                continue;
            }

            // A block of totals above the table has known names too, but no time among them.
            var known = names
                .Where(name => !Qualifier().IsMatch(name))
                .Select(ColumnHeader.Parse)
                .Where(header => header.Meaning is not null)
                .ToList();
            var (hasTime, hasStamps) = (
                known.Exists(header => header.IsTime),
                rows.Skip(index + 1)
                    .Take(LookAhead)
                    .Any(below => below.Cells.Any(Stamps.LooksLikeStamp) || Stamps.LooksLikeClock(below[0]))
            );
            if (
                hasStamps
                || (
                    hasTime
                    && (known.Count > 1 || rows.ElementAtOrDefault(index + 1)?.Cells.Count(Numbers.LooksLikeNumber) > 1)
                )
            )
            {
                yield return (
                    (MaxColumns * (known.Count + (hasTime ? 8 : 0) + (hasStamps ? 8 : 0))) + names.Count,
                    index
                );
            }
        }
    }

    /// <summary>A cell under a header that says more of it: a unit, the kind of value, or a date's pattern.</summary>
    [GeneratedRegex(
        @"^[\[(]?([km]?wh?|%|counter|analog|(dd|tt|mm|yyyy)[-./][a-z./: -]+)[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Qualifier();
}
