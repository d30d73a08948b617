namespace PvTwin.Model;

/// <summary>Calendar arithmetic on days.</summary>
internal static class Dates
{
    /// <summary>Keeps a time that is exactly at the start of a day from being rounded into the day before.</summary>
    private const double RoundingMarginMonths = 1e-7;

    /// <summary>
    /// The years from one day to another. Each month counts as a twelfth, so that an anniversary is a whole number of
    /// years away.
    /// </summary>
    public static double YearsBetween(DateOnly from, DateOnly to) => InYears(to) - InYears(from);

    /// <summary>The start of a day as a year and its fraction.</summary>
    public static double InYears(DateOnly day)
    {
        var (year, month, dayOfMonth) = day;
        double elapsedMonths = month - 1;
        if (dayOfMonth > 1)
        {
            elapsedMonths += (dayOfMonth - 1.0) / DateTime.DaysInMonth(year, month);
        }

        return year + (elapsedMonths / 12);
    }

    /// <summary>The day that lies a number of years later, which need not be whole.</summary>
    public static DateOnly AddYears(DateOnly day, double years)
    {
        var monthsSinceYearZero = (12 * (InYears(day) + years)) + RoundingMarginMonths;
        var (year, elapsedMonths) = Math.DivRem((int)monthsSinceYearZero, 12);
        var month = elapsedMonths + 1;

        var shareOfMonth = monthsSinceYearZero % 1;
        var elapsedDays = (int)(shareOfMonth * DateTime.DaysInMonth(year, month));
        return new DateOnly(year, month, day: 1).AddDays(elapsedDays);
    }

    public static DateOnly Middle(DateOnly from, DateOnly to) =>
        DateOnly.FromDayNumber((from.DayNumber + to.DayNumber) / 2);

    public static DateOnly NewYear(int year) => new(year, 1, 1);

    public static DateOnly YearEnd(int year) => new(year, 12, 31);

    public static DateOnly FirstOfMonth(DateOnly day) => day.AddDays(1 - day.Day);

    /// <summary>The first day of the following month.</summary>
    public static DateOnly NextMonth(DateOnly day) => FirstOfMonth(day).AddMonths(1);

    public static int DaysInYear(int year) => DateTime.IsLeapYear(year) ? 366 : 365;

    public static DateOnly Later(DateOnly a, DateOnly b) => a > b ? a : b;

    public static DateOnly Earlier(DateOnly a, DateOnly b) => a < b ? a : b;
}
