namespace PvTwin.Formats.Meters.Basics;

/// <summary>Lengths of time for the importer, which keeps its times in Unix seconds.</summary>
internal static class Seconds
{
    public const int PerMinute = 60;
    public const int PerQuarterHour = 15 * PerMinute;
    public const int PerHour = 60 * PerMinute;
    public const int PerDay = 24 * PerHour;

    /// <summary>The length of the day on which the clocks go forward.</summary>
    public const int PerShortestDay = 23 * PerHour;

    /// <summary>
    /// From this length on, an interval counts as a day: nobody reads a meter at the same hour each day.
    /// </summary>
    public const int AboutADay = 20 * PerHour;
}
