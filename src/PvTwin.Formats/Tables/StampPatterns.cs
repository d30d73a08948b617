using System.Text.RegularExpressions;

namespace PvTwin.Formats.Tables;

/// <summary>The spellings of dates and times that PvTwin knows. <see cref="StampMatch"/> reads their groups.</summary>
internal static partial class StampPatterns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary><c>Sa, </c> or <c>Saturday </c>, in English or German.</summary>
    private const string Weekday = @"(?:mo|di|tu|mi|we|do|th|fr|sa|so|su)[a-z]{0,8}\.?,? ";

    private const string LongYear = "(?<year>[0-9]{4})";
    private const string LongOrShortYear = "(?<year>[0-9]{4}|[0-9]{2})";
    private const string RecentYear = "(?<year>(?:19|20)[0-9]{2})";
    private const string MonthName = @"(?<monthName>\p{L}{3,9})\.?";
    private const string Day = "(?<day>[0-9]{1,2})";

    /// <summary><c>2024-06-01</c>.</summary>
    private const string YearFirstDate = $"{LongYear}[-/.](?<month>[0-9][0-9]?)[-/.]{Day}";

    /// <summary><c>20240601</c>, or with a time <c>20240601T120000Z</c>.</summary>
    private const string CompactDate = $"{RecentYear}(?<month>[01][0-9])(?<day>[0-3][0-9])(?:[T ]?{CompactClock}$)?";

    private const string CompactClock = "(?<hour>[0-2][0-9])(?<minute>[0-5][0-9])(?<second>[0-5][0-9])?(?<utc>Z)?";

    /// <summary><c>01.06.2024</c> or <c>6/1/24</c>, where either number may be the day.</summary>
    private const string YearLastDate =
        $"(?<firstNumber>[0-9][0-9]?)(?<separator>[-/.]) ?(?<secondNumber>[0-9][0-9]?)[-/.] ?{LongOrShortYear}";

    /// <summary><c>1. Juni 2024</c> or <c>01-Jun-24</c>.</summary>
    private const string DayBeforeName = $@"{Day}\.?[ -]{MonthName}[ -]{LongOrShortYear}";

    /// <summary><c>June 1, 2024</c>.</summary>
    private const string DayAfterName = $"{MonthName} {Day},? {LongYear}";

    private const string Date = $"(?:{YearFirstDate}|{CompactDate}|{YearLastDate}|{DayBeforeName}|{DayAfterName})";

    /// <summary><c>2024-06</c>, <c>06.2024</c> or <c>Jun 24</c>.</summary>
    private const string WholeMonth =
        $"{RecentYear}[-/](?<month>[01]?[0-9])"
        + $"|(?<month>[01]?[0-9])[-/.]{RecentYear}"
        + $"|{MonthName}[ -]"
        + "(?<year>(?:19|20)[0-9]{2}|[0-9]{2})";

    /// <summary><c>12:00</c>, <c>12:00:00.000</c>, <c>1:00 PM</c> or <c>12:00 Uhr</c>.</summary>
    private const string Clock =
        "(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:[.,][0-9]+)?)?"
        + @"(?:\s?(?<halfOfDay>[AP])M)?(?: Uhr)?";

    /// <summary>When an interval ends. It is not captured, since the next row's start says it too.</summary>
    private const string EndClock = "[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?(?: Uhr)?";

    /// <summary>The second half of <c>12:00 - 12:15</c>, which may have a date of its own.</summary>
    private const string IntervalEnd = "(?: [-–] |–| bis )(?:[0-9./-]{8,10} )?" + EndClock;

    /// <summary><c>+02:00</c> or <c>UTC+02</c>.</summary>
    private const string Offset = "(?:UTC|GMT)?(?<sign>[+-])(?<offsetHours>[0-9]{2}):?(?<offsetMinutes>[0-9]{2})?";

    private const string Zone = $@"\s?(?:(?<utc>Z|UTC|GMT)|(?<cet>CET|MEZ)|(?<cest>CEST|MESZ)|DST|{Offset})";

    private const string TimeAfterDate = $@"(?:T|,?\s+|\s-\s){Clock}(?:{IntervalEnd}|{Zone})?";

    [GeneratedRegex($"^(?:(?:{Weekday})?{Date}(?:{TimeAfterDate}| DST)?|{WholeMonth})$", AnyCase)]
    public static partial Regex AnyStamp();

    [GeneratedRegex($"^{Clock}(?: ?[-–] ?{EndClock})?$", AnyCase)]
    public static partial Regex ClockOnly();
}
