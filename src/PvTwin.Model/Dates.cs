namespace PvTwin.Model;

internal static class Dates
{
    /// <summary>Each month counts as a twelfth, so that an anniversary is a whole number of years away.</summary>
    public static double YearsBetween(DateOnly from, DateOnly to) => InYears(to) - InYears(from);

    /// <summary>The start of a day as a year and its fraction.</summary>
    public static double InYears(DateOnly day)
    {
        var (year, month, ofMonth) = day;
        return year + ((month - 1 + (ofMonth == 1 ? 0 : (ofMonth - 1.0) / DateTime.DaysInMonth(year, month))) / 12);
    }

    /// <summary>The day in which that many years are up.</summary>
    public static DateOnly AddYears(DateOnly day, double years)
    {
        var months = (12 * (InYears(day) + years)) + 1e-7;
        var first = new DateOnly((int)months / 12, ((int)months % 12) + 1, 1);
        return first.AddDays((int)(months % 1 * DateTime.DaysInMonth(first.Year, first.Month)));
    }

    public static DateOnly Middle(DateOnly from, DateOnly to) =>
        DateOnly.FromDayNumber((from.DayNumber + to.DayNumber) / 2);

    public static DateOnly NewYear(int year) => new(year, 1, 1);

    public static DateOnly YearEnd(int year) => new(year, 12, 31);

    public static DateOnly FirstOfMonth(DateOnly day) => day.AddDays(1 - day.Day);

    public static DateOnly NextMonth(DateOnly day) => FirstOfMonth(day).AddMonths(1);

    public static int DaysInYear(int year) => DateTime.IsLeapYear(year) ? 366 : 365;

    public static DateOnly Later(DateOnly a, DateOnly b) => a > b ? a : b;

    public static DateOnly Earlier(DateOnly a, DateOnly b) => a < b ? a : b;
}
