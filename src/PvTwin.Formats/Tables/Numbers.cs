using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

public enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Reads the numbers of one table, which all use the same decimal mark.</summary>
internal sealed partial class Numbers
{
    private static readonly HashSet<string> Blanks = new(
        [
            "",
            "-",
            "--",
            "---",
            "–",
            "—",
            "n/a",
            "na",
            "nan",
            "#n/a",
            "#nv",
            "null",
            "none",
            "unknown",
            "unavailable",
            "k.a.",
            "n.v.",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly char decimalMark;
    private readonly char groupMark;

    private Numbers(DecimalMark mark) => (decimalMark, groupMark) = mark == DecimalMark.Point ? ('.', ',') : (',', '.');

    /// <summary>Null unless the delimiter alone decided the mark.</summary>
    public Message? Warning { get; private init; }

    public string? Doubt => Warning?.English;

    public static Numbers With(DecimalMark mark) => new(mark);

    public static bool IsBlank(string cell) => Blanks.Contains(cell);

    public static bool LooksLikeNumber(string cell) => AnyNumber().IsMatch(cell);

    /// <summary>Splits <c>12,5 kWh</c>. The unit is empty if there is none.</summary>
    public static string WithoutUnit(string cell, out string unit)
    {
        var match = cell is [.., 'h' or 'H' or 'w' or 'W' or '%'] ? UnitSuffix().Match(cell) : Match.Empty;
        unit = match.Groups[1].Value;
        return match.Success ? cell[..match.Index] : cell;
    }

    /// <summary>Reads a number of up to 15 digits, with at most a minus and this decimal mark. That is nearly all of them.</summary>
    public static bool TryReadPlain(string cell, char decimalMark, out double value)
    {
        var (digits, scale, first) = (0L, 0L, cell is ['-', _, ..] ? 1 : 0);
        value = double.NaN;
        if (cell.Length is 0 or > 15)
        {
            return false;
        }

        for (var at = first; at < cell.Length; at++)
        {
            if (char.IsAsciiDigit(cell[at]))
            {
                (digits, scale) = ((digits * 10) + cell[at] - '0', scale * 10);
            }
            else if (cell[at] == decimalMark && scale == 0 && at > first)
            {
                scale = 1;
            }
            else
            {
                return false;
            }
        }

        value = (double)(first == 0 ? digits : -digits) / Math.Max(1, scale);
        return true;
    }

    /// <summary>Takes the decimal mark from the first value that shows it. <c>1.234</c> alone does not.</summary>
    /// <param name="usual">The mark to assume if every value could be read both ways and uses this one.</param>
    public static Numbers Detect(
        IEnumerable<Row> rows,
        IReadOnlyList<int> columns,
        DecimalMark? given,
        DecimalMark? usual
    )
    {
        if (given is { } mark)
        {
            return new Numbers(mark);
        }

        var (either, isUnusual, hasHundreds) = (((Row Row, string Cell)?)null, false, false);
        foreach (var row in rows)
        {
            foreach (var cell in columns.Select(column => WithoutUnit(row[column], out _)).Where(LooksLikeNumber))
            {
                var at = cell.AsSpan().LastIndexOfAny('.', ',');
                if (at >= 0 && !EitherWay().IsMatch(cell))
                {
                    var groupsOnly = cell.AsSpan().Count(cell[at]) > 1;
                    return new Numbers(cell[at] == '.' != groupsOnly ? DecimalMark.Point : DecimalMark.Comma);
                }

                either ??= at < 0 ? null : (row, cell);
                isUnusual |= at >= 0 && (cell[at] == '.' ? DecimalMark.Point : DecimalMark.Comma) != usual;

                // 987 beside 21.026 suggests thousands.
                hasHundreds |= cell is [>= '1' and <= '9', _, _] && at < 0;
            }
        }

        var quoted = $"'{either?.Cell}'";
        return either is var (place, _) && (isUnusual || hasHundreds)
            ? throw place.Fault(CellMessages.AmbiguousMark(quoted))
            : new Numbers(usual ?? DecimalMark.Point)
            {
                Warning = either is null ? null : CellMessages.MarkAssumed(quoted),
            };
    }

    /// <returns>NaN for a blank cell.</returns>
    public double Read(Row row, int column, string header)
    {
        var cell = row[column];
        if (TryRead(cell, out var value))
        {
            return value;
        }

        return IsBlank(cell) ? double.NaN : throw Unreadable(row, column, header);
    }

    public InvalidInputException Unreadable(Row row, int column, string header) =>
        row.Fault(
            $"{InvalidInputException.Quote(row[column])} in column {InvalidInputException.Quote(header)} is no finite number with a decimal "
                + $"{(decimalMark == '.' ? "point" : "comma")}. Leave a cell empty where the value is missing."
        );

    public bool TryRead(string cell, out double value)
    {
        if (TryReadPlain(cell, decimalMark, out value))
        {
            return true;
        }

        var plain = cell;
        if (cell.AsSpan().ContainsAny([groupMark, ' ', '\u00A0', '\u202F', '\'', '’']))
        {
            var fraction = cell.IndexOf(decimalMark) is var at and >= 0 ? cell[at..] : "";
            var whole = cell[..^fraction.Length];
            plain =
                Grouped().IsMatch(whole) && !fraction.Contains(groupMark)
                    ? GroupMarks().Replace(whole, "") + fraction
                    : "";
        }

        const NumberStyles Styles =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(
                plain.Replace(decimalMark, '.').Replace('−', '-'),
                Styles,
                CultureInfo.InvariantCulture,
                out value
            ) && double.IsFinite(value);
    }

    [GeneratedRegex(
        @"^(?![0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}$)[+\-−]?[.,]?[0-9][0-9.,'’ \u00A0\u202F]*([eE][+-]?[0-9]+)?$"
    )]
    private static partial Regex AnyNumber();

    [GeneratedRegex(@"^[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[+\-−]?[1-9][0-9]{0,2}([.,'’ \u00A0\u202F][0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"[.,'’ \u00A0\u202F]")]
    private static partial Regex GroupMarks();

    [GeneratedRegex(@"(?<=[0-9])\s?([kM]?Wh?|%)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitSuffix();
}
