using System.Text.RegularExpressions;
using NodaTime;
using PvTwin.Formats.Tables;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads an EnergyPlus weather file (EPW). Its hours run from 1 to 24 and end at their number, in the time zone that
/// its first line names.
/// </summary>
internal static partial class EpwFile
{
    // The fields of the first line, LOCATION.
    private const int LatitudeField = 6;
    private const int LongitudeField = 7;
    private const int TimeZoneField = 8;

    // The fields of an hour's line.
    private const int YearField = 0;
    private const int MonthField = 1;
    private const int DayField = 2;
    private const int HourField = 3;
    private const int TemperatureField = 6;
    private const int GlobalHorizontalField = 13;
    private const int DiffuseHorizontalField = 15;
    private const int WindSpeedField = 21;

    private const int MiddleOfHourMinute = 30;

    /// <returns>Null if the text is in another format.</returns>
    public static WeatherRecorded? Read(string text, DateOnly today)
    {
        if (NamedTable.Find(text, IsLocationLine) is not { } table)
        {
            return null;
        }

        var location = table.Header;
        var hours = table.Rows.Where(IsHourLine).Select(HourIn);
        return new WeatherRecorded
        {
            EffectiveOn = today,
            Source = "EnergyPlus weather file",
            Latitude = WeatherNumbers.Optional(location[LatitudeField]),
            Longitude = WeatherNumbers.Optional(location[LongitudeField]),
            Hours = TypicalYear.From(hours, FirstMinute(text, location)),
        };
    }

    private static bool IsLocationLine(IReadOnlyList<string> cells) =>
        cells.Count > TimeZoneField && cells[0] == "location";

    private static bool IsHourLine(Row row) => row[YearField] is [>= '0' and <= '9', ..];

    private static WeatherHour HourIn(Row row) =>
        new(
            row,
            WeatherHour.AnyYear,
            Month: WeatherNumbers.DatePart(row[MonthField]),
            Day: WeatherNumbers.DatePart(row[DayField]),
            Hour: WeatherNumbers.DatePart(row[HourField]) - 1,
            GlobalWPerM2: WeatherNumbers.Measurement(row[GlobalHorizontalField]),
            DiffuseWPerM2: WeatherNumbers.Measurement(row[DiffuseHorizontalField]),
            TemperatureC: WeatherNumbers.Measurement(row[TemperatureField]),
            WindMPerS: WeatherNumbers.Measurement(row[WindSpeedField])
        );

    /// <summary>The moment for which the first hour's irradiance holds, in minutes after midnight UTC.</summary>
    private static int FirstMinute(string text, Row location)
    {
        var minute = FirstMinuteByPvgis(text) ?? FirstMinuteByTimeZone(location);
        var isWithinOneDay = Math.Abs(minute) <= NodaConstants.MinutesPerDay;
        if (!isWithinOneDay)
        {
            throw location.Error(WeatherFileMessages.UnreadableTimeZone());
        }

        return (int)Math.Round(minute);
    }

    /// <summary>
    /// PVGIS writes UTC, whatever zone its first line names. A comment says how far the irradiance's moment lies from
    /// the hour's end.
    /// </summary>
    /// <returns>Null without that comment.</returns>
    private static double? FirstMinuteByPvgis(string text)
    {
        var comment = PvgisOffsetComment().Match(text);
        if (!comment.Success)
        {
            return null;
        }

        var offsetHours = WeatherNumbers.Measurement(comment.Groups["hours"].Value);
        return NodaConstants.MinutesPerHour * (1 + offsetHours);
    }

    private static double FirstMinuteByTimeZone(Row location)
    {
        var hoursAheadOfUtc = WeatherNumbers.Measurement(location[TimeZoneField]);
        return MiddleOfHourMinute - (NodaConstants.MinutesPerHour * hoursAheadOfUtc);
    }

    [GeneratedRegex(@"Irradiance Time Offset \(h\):\s*(?<hours>-?[\d.]+)")]
    private static partial Regex PvgisOffsetComment();
}
