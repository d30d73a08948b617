using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Fleet;

/// <summary>
/// Reads the numbers of a sheet that people have typed and pasted together, so that its cells do not share one decimal mark.
/// What a column holds tells instead: <c>48.137</c> is a latitude with a decimal mark, and <c>14.900</c> a price with a thousands mark.
/// </summary>
internal sealed partial class SheetNumbers
{
    private static readonly Numbers Point = Numbers.With(DecimalMark.Point),
        Comma = Numbers.With(DecimalMark.Comma);

    private readonly DecimalMark? markOfThousands;

    /// <param name="thousands">The cells of the columns whose values run into thousands.</param>
    public SheetNumbers(IEnumerable<string> thousands, DecimalMark? given) =>
        markOfThousands = given
            ?? (
                thousands.Select(cell => MarkOfLarge(Split(cell).Digits)).OfType<DecimalMark>().Distinct().ToList()
                    is [var only]
                    ? only
                    : null
            );

    /// <param name="isInCents">Whether the header says so.</param>
    /// <exception cref="InvalidInputException">It is no number, is ambiguous, or has a unit that is not the column's.</exception>
    public double Read(string cell, SheetColumn column, bool isInCents)
    {
        var (digits, unit) = Split(cell);
        var isCents = column.IsPerKwh && (SheetColumn.CentUnits.Contains(unit) || (isInCents && unit == ""));
        Require.That(
            isCents || unit == "" || column.Units.Contains(unit),
            column.Name,
            $"{InvalidInputException.Quote(cell)} is no number, or has a unit that is not this column's."
        );
        var mark =
            !digits.AsSpan().ContainsAny('.', ',') ? DecimalMark.Point
            : column.IsInThousands ? MarkOfLarge(digits) ?? markOfThousands
            : LastMark(digits);
        Require.That(
            mark is not null,
            column.Name,
            $"{InvalidInputException.Quote(cell)} could hold a decimal mark or a thousands mark. Set the option decimalMark to point or comma."
        );
        return (mark == DecimalMark.Point ? Point : Comma).TryRead(digits, out var value) && Math.Abs(value) < 1e12
            ? isCents
                ? (double)((decimal)value / 100)
                : value
            : throw InvalidInputException.ForField(column.Name, $"{InvalidInputException.Quote(cell)} is no number.");
    }

    /// <returns>The unit in lower case, without spaces.</returns>
    private static (string Digits, string Unit) Split(string cell) =>
        WithUnit().Match(cell) is { Success: true } match
            ? (
                match.Groups["digits"].Value,
                SheetColumn.PlainUnit(match.Groups["before"].Value + match.Groups["after"].Value)
            )
            : (cell, "");

    private static DecimalMark LastMark(string digits) =>
        digits[digits.AsSpan().LastIndexOfAny('.', ',')] == '.' ? DecimalMark.Point : DecimalMark.Comma;

    /// <returns>Null without a mark, and for <c>850.125</c>, which a formula may have worked out.</returns>
    private static DecimalMark? MarkOfLarge(string digits) =>
        !digits.AsSpan().ContainsAny('.', ',') || EitherWay().IsMatch(digits) ? null
        : GroupsOnly().IsMatch(digits) == (LastMark(digits) == DecimalMark.Point) ? DecimalMark.Comma
        : DecimalMark.Point;

    /// <summary>A German price may end in a dash for no cents.</summary>
    [GeneratedRegex(
        @"^(?<before>€|EUR)?\s*(?<digits>[+\-−]?[.,]?[0-9](?:[0-9.,'’ \u00A0\u202F]*[0-9])?(?:[eE][+-]?[0-9]+)?)(?:,[-–]{1,2})?\s*(?<after>[^0-9]*)$"
    )]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^[1-9][0-9]{2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex GroupsOnly();
}
