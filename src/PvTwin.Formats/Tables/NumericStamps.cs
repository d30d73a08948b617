using System.Globalization;
using NodaTime;

namespace PvTwin.Formats.Tables;

/// <summary>
/// Reads a timestamp that is written as one number: a year, a spreadsheet's serial day, or Unix time in seconds,
/// milliseconds, microseconds or nanoseconds. The number's size tells which, as their ranges do not overlap in the
/// years that a <see cref="Stamp"/> may have.
/// </summary>
internal static class NumericStamps
{
    private const double YearsBelow = 3000;
    private const double SerialDaysBelow = 100_000;
    private const double UnixSecondsBelow = 1e11;
    private const double UnixMillisecondsBelow = 1e14;
    private const double UnixMicrosecondsBelow = 1e17;
    private const double UnixNanosecondsBelow = 1e19;

    /// <summary>The number that spreadsheets give to 1970-01-01.</summary>
    private const double SerialDayOfUnixEpoch = 25_569;

    private const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <returns>Null if the text is no such number.</returns>
    public static Stamp? Read(string text)
    {
        if (!double.TryParse(text.Replace(',', '.'), Unsigned, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var stamp = number switch
        {
            < YearsBelow => FromYear(number),
            < SerialDaysBelow => FromSerialDay(number),
            < UnixSecondsBelow => FromUnixSeconds(number),
            < UnixMillisecondsBelow => FromUnixSeconds(number / 1e3),
            < UnixMicrosecondsBelow => FromUnixSeconds(number / 1e6),
            < UnixNanosecondsBelow => FromUnixSeconds(number / 1e9),
            _ => null,
        };
        return stamp?.Local.Year is >= Stamp.FirstYear and <= Stamp.LastYear ? stamp : null;
    }

    private static Stamp? FromYear(double year)
    {
        if (!double.IsInteger(year))
        {
            return null;
        }

        var newYear = new WrittenDate((int)year, Month: 1, Day: 1);
        return Stamp.Of(newYear, WrittenClock.Midnight, offsetSeconds: null, Precision.Year);
    }

    /// <param name="serialDay">Its fraction is the time of day.</param>
    private static Stamp FromSerialDay(double serialDay)
    {
        var localSeconds = (long)Math.Round((serialDay - SerialDayOfUnixEpoch) * NodaConstants.SecondsPerDay);
        var precision = double.IsInteger(serialDay) ? Precision.Day : Precision.Clock;
        return new Stamp(localSeconds, OffsetSeconds: null, precision);
    }

    private static Stamp FromUnixSeconds(double seconds) => new((long)seconds, OffsetSeconds: 0, Precision.Clock);
}
