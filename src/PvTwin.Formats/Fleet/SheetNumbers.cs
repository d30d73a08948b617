using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Fleet;

/// <summary>
/// Reads the numbers of a sheet that people have typed and pasted together, so that its cells do not share one decimal
/// mark. The column tells instead: <c>48.137</c> is a latitude with a decimal mark, and <c>14.900</c> is a price with
/// a thousands mark.
/// </summary>
internal sealed partial class SheetNumbers
{
    /// <summary>
    /// Numbers from this size on are refused. It is far above any real value, and well within the range of a decimal.
    /// </summary>
    private const double MagnitudeLimit = 1e12;

    private const decimal CentsPerEuro = 100;

    private static readonly Numbers WithPoint = Numbers.With(DecimalMark.Point);
    private static readonly Numbers WithComma = Numbers.With(DecimalMark.Comma);

    /// <summary>The decimal mark of a large value that does not show its own; null if it is unknown.</summary>
    private readonly DecimalMark? fallbackMark;

    private SheetNumbers(DecimalMark? fallbackMark) => this.fallbackMark = fallbackMark;

    /// <param name="largeCells">The cells of the columns whose values run into thousands.</param>
    /// <param name="given">The mark that the user chose, if any.</param>
    public static SheetNumbers Detect(IEnumerable<string> largeCells, DecimalMark? given) =>
        new(given ?? MarkSharedBy(largeCells));

    /// <returns>The value in the column's own unit, so in euros where the sheet has cents.</returns>
    /// <exception cref="InvalidInputException">
    /// It is no number, is ambiguous, or has a unit that is not the column's.
    /// </exception>
    public double Read(string cell, FoundColumn found)
    {
        var column = found.Column;
        InvalidInputException Refusal(Func<string, Message> reason) =>
            InvalidInputException.ForField(column.Name, reason(InvalidInputException.Quote(cell)));

        var (digits, unit) = Split(cell);
        var hasUnit = unit != "";
        var isInCents = hasUnit ? column.IsPricePerKwh && SheetColumn.CentUnits.Contains(unit) : found.IsInCents;
        if (hasUnit && !isInCents && !column.Units.Contains(unit))
        {
            throw Refusal(SheetRowMessages.WrongUnit);
        }

        var mark = DecimalMarkOf(digits, column) ?? throw Refusal(SheetRowMessages.AmbiguousMark);
        var numbers = mark == DecimalMark.Point ? WithPoint : WithComma;
        if (!numbers.TryRead(digits, out var value) || Math.Abs(value) >= MagnitudeLimit)
        {
            throw Refusal(SheetRowMessages.NoNumber);
        }

        // Dividing as a decimal adds no binary rounding error to the price.
        return isInCents ? (double)((decimal)value / CentsPerEuro) : value;
    }

    /// <returns>Null unless some of the cells show a decimal mark, and all of those the same.</returns>
    private static DecimalMark? MarkSharedBy(IEnumerable<string> largeCells)
    {
        var shownMarks = largeCells.Select(cell => DecimalMarkOfLarge(Split(cell).Digits)).OfType<DecimalMark>();
        return shownMarks.Distinct().ToList() is [var only] ? only : null;
    }

    /// <returns>The unit in its <see cref="SheetColumn.PlainUnit"/> form; empty if there is none.</returns>
    private static (string Digits, string Unit) Split(string cell)
    {
        var match = NumberWithUnit().Match(cell);
        if (!match.Success)
        {
            return (cell, Unit: "");
        }

        var unit = match.Groups["before"].Value + match.Groups["after"].Value;
        return (match.Groups["digits"].Value, SheetColumn.PlainUnit(unit));
    }

    /// <summary>The decimal mark of a value that runs into thousands, where <c>14.900</c> implies a comma.</summary>
    /// <returns>Null without a mark, and for <c>850.125</c>, which a formula may have worked out.</returns>
    private static DecimalMark? DecimalMarkOfLarge(string digits)
    {
        if (!HasMark(digits) || HundredsOrThousands().IsMatch(digits))
        {
            return null;
        }

        var lastMark = LastMark(digits);
        if (!GroupsOfThree().IsMatch(digits))
        {
            return lastMark;
        }

        return lastMark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;
    }

    private static bool HasMark(string digits) => digits.AsSpan().ContainsAny('.', ',');

    private static DecimalMark LastMark(string digits)
    {
        var at = digits.AsSpan().LastIndexOfAny('.', ',');
        return digits[at] == '.' ? DecimalMark.Point : DecimalMark.Comma;
    }

    /// <summary>A currency may stand first, and a German price may end in <c>,-</c> for no cents.</summary>
    [GeneratedRegex(
        @"^(?<before>€|EUR)?\s*"
            + @"(?<digits>[+\-−]?[.,]?[0-9](?:[0-9.,'’ \u00A0\u202F]*[0-9])?(?:[eE][+-]?[0-9]+)?)"
            + @"(?:,[-–]{1,2})?\s*"
            + "(?<after>[^0-9]*)$"
    )]
    private static partial Regex NumberWithUnit();

    [GeneratedRegex("^[1-9][0-9]{2}[.,][0-9]{3}$")]
    private static partial Regex HundredsOrThousands();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex GroupsOfThree();

    /// <returns>Null if the decimal mark matters and is unknown.</returns>
    private DecimalMark? DecimalMarkOf(string digits, SheetColumn column)
    {
        if (!HasMark(digits))
        {
            return DecimalMark.Point;
        }

        if (!column.RunsIntoThousands)
        {
            return LastMark(digits);
        }

        return DecimalMarkOfLarge(digits) ?? fallbackMark;
    }
}
