using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Model;

namespace PvTwin.Formats.Tables;

public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Reads the dates and times of one table, which all put day and month in the same order.</summary>
internal sealed partial class Stamps
{
    private const string Weekday = @"(?:(?:mo|di|tu|mi|we|do|th|fr|sa|so|su)[a-z]{0,8}\.?,? )?";

    private const string Date =
        @"(?:(?<y>[0-9]{4})[-/.](?<m>[0-9]{1,2})[-/.](?<d>[0-9]{1,2})"
        + @"|(?<y>(?:19|20)[0-9]{2})(?<m>[01][0-9])(?<d>[0-3][0-9])(?:[T ]?(?<h>[0-2][0-9])(?<min>[0-5][0-9])(?<s>[0-5][0-9])?(?<utc>Z)?$)?"
        + @"|(?<a>[0-9]{1,2})(?<mark>[-/.]) ?(?<b>[0-9]{1,2})[-/.] ?(?<y>[0-9]{4}|[0-9]{2})"
        + @"|(?<d>[0-9]{1,2})\.?[ -](?<name>\p{L}{3,9})\.?[ -](?<y>[0-9]{4}|[0-9]{2})"
        + @"|(?<name>\p{L}{3,9})\.? (?<d>[0-9]{1,2}),? (?<y>[0-9]{4}))";

    private const string Month =
        @"(?<y>(?:19|20)[0-9]{2})[-/](?<m>[01]?[0-9])|(?<m>[01]?[0-9])[-/.](?<y>(?:19|20)[0-9]{2})"
        + @"|(?<name>\p{L}{3,9})\.?[ -](?<y>(?:19|20)[0-9]{2}|[0-9]{2})";

    private const string Clock =
        @"(?<h>[0-9]{1,2}):(?<min>[0-9]{2})(?::(?<s>[0-9]{2})(?:[.,][0-9]+)?)?(?:\s?(?<half>[AP])M)?(?: Uhr)?";

    /// <summary>The second half of <c>12:00 - 12:15</c>, which the next row's start says too.</summary>
    private const string Until = @"(?: [-–] |–| bis )(?:[0-9./-]{8,10} )?[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?(?: Uhr)?";

    private const string Zone =
        @"\s?(?:(?<utc>Z|UTC|GMT)|(?<cet>CET|MEZ)|(?<cest>CEST|MESZ)|DST|(?:UTC|GMT)?(?<sign>[+-])(?<oh>[0-9]{2}):?(?<om>[0-9]{2})?)";

    private static readonly string[][] MonthNames =
    [
        .. "january januar jänner,february februar,march märz maerz mrz,april,may mai,june juni,july juli,august,september,october oktober,november,december dezember"
            .Split(',')
            .Select(names => names.Split(' ')),
    ];

    private readonly Lazy<DateOrder?> order;

    private Stamps(Func<DateOrder?> order) => this.order = new(order);

    /// <summary>Digits alone, and 5.2024, could as well be numbers.</summary>
    public static bool LooksLikeStamp(string cell) =>
        cell.Length < 60
        && Pattern().Match(cell) is { Success: true } match
        && (
            match.Groups["h"].Success
            || !cell.All(char.IsAsciiDigit) && !(cell.Length == 6 && Numbers.LooksLikeNumber(cell))
        )
        && (!match.Groups["name"].Success || MonthOf(match.Groups["name"].Value) > 0);

    public static bool LooksLikeClock(string cell) => ClockOnly().IsMatch(cell);

    /// <summary>The start of a cell such as <c>12:00-12:15</c>.</summary>
    public static string ClockIn(string cell) =>
        cell.AsSpan().IndexOfAny('-', '–') is var dash and > 0 ? cell[..dash].TrimEnd() : cell;

    /// <returns>From 1; 0 if this is no month's name, nor its beginning.</returns>
    public static int MonthOf(string name) =>
        name.Length < 3
            ? 0
            : Array.FindIndex(MonthNames, names =>
                Array.Exists(names, full => full.StartsWith(name.TrimEnd('.'), StringComparison.OrdinalIgnoreCase))
            ) + 1;

    /// <summary>The order of day and month is looked for in the rows once a date needs it.</summary>
    public static Stamps Detect(IEnumerable<Row> rows, int column, DateOrder? given) =>
        new(() => given ?? OrderIn(rows.Select(row => row[column])));

    public Stamp Read(Row row, string text) => TryRead(row, text) ?? throw Unreadable(row, text);

    public Stamp? TryRead(Row row, string text) =>
        CommonStamps.Read(text, order)
        ?? (
            text.Length < 60 && Pattern().Match(text) is { Success: true } match
                ? FromText(row, match)
                : FromNumber(text)
        );

    public static InvalidInputException Unreadable(Row row, string text) =>
        row.Fault(
            $"{InvalidInputException.Quote(text)} is no time between 1990 and 2099. Write it like 2024-06-01T12:00:00+02:00 or 01.06.2024 12:00."
        );

    /// <summary>
    /// A number above 12 tells. Failing that, rows that run on through midnight tell which number is the day; and failing that too,
    /// dotted dates put it first.
    /// </summary>
    private static DateOrder? OrderIn(IEnumerable<string> cells)
    {
        var (previous, rowsOfDay, byMidnight, isDotted) = ((A: 0, B: 0), 0, (DateOrder?)null, false);
        foreach (var match in cells.Select(cell => Pattern().Match(cell)).Where(match => match.Groups["a"].Success))
        {
            var date = (A: Number(match, "a"), B: Number(match, "b"));
            if (date.A > 12 || date.B > 12)
            {
                return date.A > 12 ? DateOrder.DayFirst : DateOrder.MonthFirst;
            }

            byMidnight ??=
                rowsOfDay < 12
                    ? null
                    : (Math.Abs(date.A - previous.A), Math.Abs(date.B - previous.B)) switch
                    {
                        (1, 0) => DateOrder.DayFirst,
                        (0, 1) => DateOrder.MonthFirst,
                        _ => null,
                    };
            (rowsOfDay, previous, isDotted) = (
                date == previous ? rowsOfDay + 1 : 1,
                date,
                isDotted || match.Groups["mark"].Value == "."
            );
            if (isDotted && byMidnight == DateOrder.DayFirst)
            {
                break;
            }
        }

        return byMidnight ?? (isDotted ? DateOrder.DayFirst : null);
    }

    /// <summary>A year, a spreadsheet's day number, or Unix time in any unit. Their ranges do not overlap in our years.</summary>
    private static Stamp? FromNumber(string text)
    {
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (
            !double.TryParse(text.Replace(',', '.'), Styles, CultureInfo.InvariantCulture, out var number)
            || !(number < 1e19)
        )
        {
            return null;
        }

        if (number < 3000)
        {
            return double.IsInteger(number) ? Stamp.Of((int)number, 1, 1, default, null, Precision.Year) : null;
        }

        var stamp =
            number < 100_000
                ? new Stamp(
                    (long)Math.Round((number - 25_569) * 86_400),
                    null,
                    double.IsInteger(number) ? Precision.Day : Precision.Clock
                )
                : new Stamp(
                    (long)(
                        number
                        / (
                            number < 1e11 ? 1
                            : number < 1e14 ? 1e3
                            : number < 1e17 ? 1e6
                            : 1e9
                        )
                    ),
                    0,
                    Precision.Clock
                );
        return stamp.Local.Year is >= 1990 and < 2100 ? stamp : null;
    }

    private Stamp? FromText(Row row, Match match)
    {
        bool Has(string group) => match.Groups[group].Success;
        var (month, day) = (
            Has("name") ? MonthOf(match.Groups["name"].Value) : Number(match, "m"),
            Has("d") ? Number(match, "d") : 1
        );
        if (Has("a"))
        {
            var (a, b) = (Number(match, "a"), Number(match, "b"));
            var dayFirst = order.Value is null
                ? a == b
                    ? true
                    : throw row.Fault(
                        $"{InvalidInputException.Quote(match.Value)} could put the day or the month first, and no other date tells. "
                            + "Set the option dateOrder to dayFirst or monthFirst."
                    )
                : order.Value == DateOrder.DayFirst;
            (month, day) = dayFirst ? (b, a) : (a, b);
        }

        var year = Number(match, "y") is var written and < 100
            ? written + (written < 90 ? 2000 : 1900)
            : Number(match, "y");
        var hour = Has("half")
            ? (Number(match, "h") % 12) + (match.Groups["half"].ValueSpan is "P" or "p" ? 12 : 0)
            : Number(match, "h");
        var offsetMinutes = (60 * Number(match, "oh")) + Number(match, "om");
        var isRange =
            match.Groups["sign"].ValueSpan is "-"
            && !Has("s")
            && match.Value[match.Groups["h"].Index - 1] == ' '
            && (offsetMinutes + 1440 - (60 * hour) - Number(match, "min")) % 1440 is > 0 and <= 60;
        int? offsetSeconds =
            Has("sign") && !isRange ? (match.Groups["sign"].ValueSpan is "-" ? -60 : 60) * offsetMinutes
            : Has("utc") ? 0
            : Has("cet") ? 3600
            : Has("cest") ? 7200
            : null;
        var precision =
            Has("h") ? Precision.Clock
            : Has("d") || Has("a") ? Precision.Day
            : Precision.Month;
        return Stamp.Of(year, month, day, (hour, Number(match, "min"), Number(match, "s")), offsetSeconds, precision);
    }

    private static int Number(Match match, string group) =>
        match.Groups[group] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        $@"^(?:{Weekday}{Date}(?:(?:T|,?\s+|\s-\s){Clock}(?:{Until}|{Zone})?| DST)?|{Month})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();

    [GeneratedRegex(
        $"^{Clock}(?: ?[-–] ?[0-9]{{1,2}}:[0-9]{{2}}(?::[0-9]{{2}})?(?: Uhr)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ClockOnly();
}
