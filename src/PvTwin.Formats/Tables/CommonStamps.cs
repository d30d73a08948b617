namespace PvTwin.Formats.Tables;

/// <summary>A fast path for the spellings of long files: a date of ten characters, a 24-hour clock, and perhaps an ISO offset.</summary>
internal static class CommonStamps
{
    /// <returns>Null for any other spelling.</returns>
    public static Stamp? Read(string text, Lazy<DateOrder?> order)
    {
        if (text.Length < 16 || text[10] is not (' ' or 'T') || text[13] != ':')
        {
            return null;
        }

        int Pair(int at) =>
            char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1])
                ? (10 * (text[at] - '0')) + text[at + 1] - '0'
                : -10_000;
        var (year, month, day) =
            text[4] is '-' or '/' && text[7] == text[4] ? ((100 * Pair(0)) + Pair(2), Pair(5), Pair(8))
            : text[2] is not ('.' or '/') || text[5] != text[2] ? default
            : order.Value switch
            {
                DateOrder.DayFirst => ((100 * Pair(6)) + Pair(8), Pair(3), Pair(0)),
                DateOrder.MonthFirst => ((100 * Pair(6)) + Pair(8), Pair(0), Pair(3)),
                _ => default,
            };
        var hasSeconds = text.Length >= 19 && text[16] == ':';
        var rest = text.AsSpan(hasSeconds ? 19 : 16);
        rest = hasSeconds && rest is ['.', .. var fraction] ? fraction.TrimStart("0123456789") : rest;
        var isOffset = rest is ['+' or '-', _, _, ':', _, _] && (hasSeconds || text[10] == 'T');
        int? offsetSeconds =
            isOffset ? (rest[0] == '-' ? -60 : 60) * ((60 * Pair(text.Length - 5)) + Pair(text.Length - 2))
            : rest is "Z" ? 0
            : null;
        return offsetSeconds is not null || rest.IsEmpty
            ? Stamp.Of(
                year,
                month,
                day,
                (Pair(11), Pair(14), hasSeconds ? Pair(17) : 0),
                offsetSeconds,
                Precision.Clock
            )
            : null;
    }
}
