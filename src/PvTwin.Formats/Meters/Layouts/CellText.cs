using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>What a cell's text looks like.</summary>
internal static partial class CellText
{
    /// <summary>Whether it is a number, with or without a unit.</summary>
    public static bool IsQuantity(string cell) => Numbers.LooksLikeNumber(Numbers.WithoutUnit(cell, out _));

    /// <summary>Whether it labels a row that sums up the others, such as "Total" or "Mittelwert".</summary>
    public static bool IsSummaryLabel(string cell) => SummaryLabel().IsMatch(cell);

    [GeneratedRegex(
        @"^(grand )?(totals?|sum|summen?|\w*summe|gesamt\w*|insgesamt"
            + @"|average|mean|mittelwert|durchschnitt|m(in|ax)(imum)?)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SummaryLabel();
}
