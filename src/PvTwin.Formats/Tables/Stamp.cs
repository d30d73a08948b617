using NodaTime;

namespace PvTwin.Formats.Tables;

/// <summary>How exact a time is written.</summary>
internal enum Precision : byte
{
    Clock,
    Day,
    Month,
    Year,
}

/// <summary>A time as a file wrote it.</summary>
/// <param name="LocalSeconds">On the file's own clock, from 1970-01-01.</param>
/// <param name="OffsetSeconds">Null for a local time.</param>
internal readonly record struct Stamp(long LocalSeconds, int? OffsetSeconds, Precision Precision)
{
    public LocalDateTime Local => Instant.FromUnixTimeSeconds(LocalSeconds).InUtc().LocalDateTime;

    /// <returns>Null if there is no such time in our years. 24:00 is the end of the day.</returns>
    public static Stamp? Of(
        int year,
        int month,
        int day,
        (int Hour, int Minute, int Second) clock,
        int? offsetSeconds,
        Precision precision
    ) =>
        year is >= 1990 and < 2100
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year, month)
        && clock is (>= 0 and < 24, >= 0 and < 60, >= 0 and < 60) or (24, 0, 0)
        && !(Math.Abs(offsetSeconds ?? 0) > 14 * 3600)
            ? new Stamp(
                ((new DateOnly(year, month, day).DayNumber - 719_162) * 86_400L)
                    + (clock.Hour * 3600)
                    + (clock.Minute * 60)
                    + clock.Second,
                offsetSeconds,
                precision
            )
            : null;
}
