using PvTwin.Model;

namespace PvTwin.Formats.Meters.Basics;

/// <summary>Lengths of time for the importer, which keeps its times in Unix seconds.</summary>
internal static class Seconds
{
    public const int PerMinute = UnitFactors.SecondsPerMinute;
    public const int PerQuarterHour = UnitFactors.MinutesPerQuarterHour * PerMinute;
    public const int PerHour = UnitFactors.SecondsPerHour;
    public const int PerDay = UnitFactors.SecondsPerDay;

    /// <summary>The length of the day on which the clocks go forward.</summary>
    public const int PerShortestDay = 23 * PerHour;

    /// <summary>
    /// From this length on, an interval counts as a day: nobody reads a meter at the same hour each day.
    /// </summary>
    public const int AboutADay = 20 * PerHour;
}
