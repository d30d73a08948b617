using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads a year of hourly weather: PVGIS's typical years and hourly series as CSV or JSON, EnergyPlus weather files,
/// and DWD's test reference years.
/// </summary>
public static class WeatherFile
{
    /// <exception cref="InvalidInputException">It is none of these, or not a whole year.</exception>
    public static WeatherRecorded Read(byte[] bytes, DateOnly today)
    {
        var text = TextDecoding.Decode(bytes)?.TrimStart() ?? "";
        return ReadAnyFormat(text, today)
            ?? throw InvalidInputException.ForLine(1, WeatherFileMessages.UnknownFormat());
    }

    private static WeatherRecorded? ReadAnyFormat(string text, DateOnly today)
    {
        if (text.StartsWith('{'))
        {
            return PvgisFile.FromJson(text, today);
        }

        return PvgisFile.FromCsv(text, today) ?? EpwFile.Read(text, today) ?? TestReferenceYearFile.Read(text, today);
    }
}
