namespace PvTwin.Model;

/// <summary>The factors between units of energy, power, time and data.</summary>
internal static class UnitFactors
{
    public const int WhPerKwh = 1000;
    public const int WattsPerKw = 1000;
    public const int BytesPerMegabyte = 1 << 20;

    public const int SecondsPerMinute = 60;
    public const int MinutesPerHour = 60;
    public const int MinutesPerQuarterHour = 15;
    public const int DaysPerWeek = 7;
    public const int MonthsPerYear = 12;

    /// <summary>The length of a UTC day. A local day is an hour shorter or longer when the clocks change.</summary>
    public const int HoursPerDay = 24;

    public const int SecondsPerHour = MinutesPerHour * SecondsPerMinute;
    public const int MinutesPerDay = HoursPerDay * MinutesPerHour;
    public const int SecondsPerDay = HoursPerDay * SecondsPerHour;
}
