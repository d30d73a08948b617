using NodaTime;

namespace PvTwin.Formats.Tables;

/// <summary>
/// Reads the timestamps that long files use, such as <c>2024-06-01T12:00:00+02:00</c> and <c>01.06.2024 12:00</c>.
/// Their parts stand at fixed positions, so this is much faster than <see cref="StampMatch"/>, and allocates nothing.
/// </summary>
internal static class CommonStamps
{
    private const int SeparatorAt = 10;
    private const int HourAt = 11;
    private const int MinuteAt = 14;
    private const int SecondAt = 17;
    private const int LengthWithoutSeconds = 16;
    private const int LengthWithSeconds = 19;

    /// <summary>
    /// Stands for characters that are no digits. It is so far below zero that any date, clock or offset computed from
    /// it is invalid.
    /// </summary>
    private const int NotDigits = -10_000;

    /// <param name="order">
    /// The order of day and month, which is evaluated only if the date does not begin with its year.
    /// </param>
    /// <returns>Null for any other spelling, and for a time that does not exist.</returns>
    public static Stamp? Read(string text, Lazy<DateOrder?> order)
    {
        if (text.Length < LengthWithoutSeconds || text[SeparatorAt] is not (' ' or 'T') || text[MinuteAt - 1] != ':')
        {
            return null;
        }

        var date = DateIn(text, order);
        var hasSeconds = text.Length >= LengthWithSeconds && text[SecondAt - 1] == ':';
        var second = hasSeconds ? TwoDigits(text, SecondAt) : 0;
        var clock = new WrittenClock(TwoDigits(text, HourAt), TwoDigits(text, MinuteAt), second);

        var zone = hasSeconds ? WithoutFraction(text.AsSpan(LengthWithSeconds)) : text.AsSpan(LengthWithoutSeconds);
        if (zone.IsEmpty)
        {
            return Stamp.Of(date, clock, offsetSeconds: null, Precision.Clock);
        }

        if (zone is "Z")
        {
            return Stamp.Of(date, clock, offsetSeconds: 0, Precision.Clock);
        }

        // In "01.06.2024 12:00-12:15", what looks like an offset is the end of an interval.
        var mayBeInterval = !hasSeconds && text[SeparatorAt] != 'T';
        if (mayBeInterval || zone is not ['+' or '-', _, _, ':', _, _])
        {
            return null;
        }

        return Stamp.Of(date, clock, OffsetSeconds(zone), Precision.Clock);
    }

    private static WrittenDate DateIn(string text, Lazy<DateOrder?> order)
    {
        var isYearFirst = text[4] is '-' or '/' && text[7] == text[4];
        if (isYearFirst)
        {
            return new WrittenDate(Year: FourDigits(text, 0), Month: TwoDigits(text, 5), Day: TwoDigits(text, 8));
        }

        var isYearLast = text[2] is '.' or '/' && text[5] == text[2];
        if (!isYearLast)
        {
            return WrittenDate.Invalid;
        }

        var first = TwoDigits(text, 0);
        var second = TwoDigits(text, 3);
        var year = FourDigits(text, 6);
        return order.Value switch
        {
            DateOrder.DayFirst => new WrittenDate(year, Month: second, Day: first),
            DateOrder.MonthFirst => new WrittenDate(year, Month: first, Day: second),
            _ => WrittenDate.Invalid,
        };
    }

    private static ReadOnlySpan<char> WithoutFraction(ReadOnlySpan<char> afterSeconds) =>
        afterSeconds is ['.', .. var rest] ? rest.TrimStart("0123456789") : afterSeconds;

    /// <param name="offset">A text such as <c>+02:00</c>.</param>
    private static int OffsetSeconds(ReadOnlySpan<char> offset)
    {
        var sign = offset[0] == '-' ? -1 : 1;
        var minutes = (NodaConstants.MinutesPerHour * TwoDigits(offset, 1)) + TwoDigits(offset, 4);
        return sign * minutes * NodaConstants.SecondsPerMinute;
    }

    private static int FourDigits(ReadOnlySpan<char> text, int at) =>
        (100 * TwoDigits(text, at)) + TwoDigits(text, at + 2);

    private static int TwoDigits(ReadOnlySpan<char> text, int at)
    {
        var tens = text[at];
        var ones = text[at + 1];
        if (!char.IsAsciiDigit(tens) || !char.IsAsciiDigit(ones))
        {
            return NotDigits;
        }

        return (10 * (tens - '0')) + (ones - '0');
    }
}
