using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Profiles;

/// <summary>One row of a weather file.</summary>
/// <param name="Year"><see cref="AnyYear"/> in a typical year.</param>
/// <param name="Hour">The hour of the day, from 0, on the file's own clock.</param>
internal readonly record struct WeatherHour(
    Row Row,
    int Year,
    int Month,
    int Day,
    int Hour,
    double GlobalWPerM2,
    double DiffuseWPerM2,
    double TemperatureC,
    double WindMPerS
)
{
    /// <summary>Stands for the year where each month of a file comes from another one.</summary>
    public const int AnyYear = 0;

    private const int SomeLeapYear = 2000;

    // These limits catch wrong units, and codes for missing values such as 9999. They allow slightly negative
    // irradiance and wind, which count as zero.
    private const double MinIrradianceWPerM2 = -10;
    private const double MaxIrradianceWPerM2 = 1500;
    private const double MinTemperatureC = -70;
    private const double MaxTemperatureC = 60;
    private const double MinWindMPerS = -5;
    private const double MaxWindMPerS = 80;

    public bool IsOnLeapDay => Month == 2 && Day == 29;

    private bool HasValidTime =>
        Month is >= 1 and <= 12
        && Day >= 1
        && Day <= DateTime.DaysInMonth(SomeLeapYear, Month)
        && Hour is >= 0 and < 24;

    private bool HasPlausibleValues =>
        GlobalWPerM2 is >= MinIrradianceWPerM2 and <= MaxIrradianceWPerM2
        && DiffuseWPerM2 is >= MinIrradianceWPerM2 and <= MaxIrradianceWPerM2
        && TemperatureC is >= MinTemperatureC and <= MaxTemperatureC
        && WindMPerS is >= MinWindMPerS and <= MaxWindMPerS;

    /// <exception cref="InvalidInputException">There is no such hour, or a value is missing or implausible.</exception>
    public void Check()
    {
        if (!HasValidTime)
        {
            throw Row.Error(WeatherFileMessages.NoSuchHour());
        }

        if (!HasPlausibleValues)
        {
            throw Row.Error(WeatherFileMessages.ImplausibleValue());
        }
    }

    /// <summary>Whether the two differ in nothing but the row that they come from.</summary>
    public bool Repeats(WeatherHour other) => this with { Row = other.Row } == other;
}
