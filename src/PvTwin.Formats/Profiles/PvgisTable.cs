using System.Text.RegularExpressions;
using NodaTime;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Solar;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>What a PVGIS file says about its hours. Any of it may be missing.</summary>
/// <param name="OffsetHours">How long after a row's time its irradiance holds.</param>
internal sealed record PvgisSettings(
    double? Latitude,
    double? Longitude,
    double? OffsetHours,
    double? SlopeDeg,
    double? AzimuthFromSouthDeg
);

/// <summary>
/// The hours of a PVGIS file, whose times are UTC. A typical meteorological year gives irradiance on the horizontal.
/// An hourly series gives it in a tilted plane, and may span several years.
/// </summary>
/// <param name="columnOf">Finds a column by PVGIS's name for it; null if the file lacks it.</param>
internal sealed partial class PvgisTable(
    List<Row> rows,
    int timeColumn,
    Func<string, int?> columnOf,
    PvgisSettings settings
)
{
    private const string GlobalHorizontal = "G(h)";
    private const string DiffuseHorizontal = "Gd(h)";
    private const string GlobalInPlane = "G(i)";
    private const string BeamInPlane = "Gb(i)";
    private const string DiffuseInPlane = "Gd(i)";
    private const string ReflectedInPlane = "Gr(i)";
    private const string Temperature = "T2m";
    private const string WindSpeed = "WS10m";

    /// <summary>
    /// The satellite sees Germany about ten minutes after the hour. This stands in where an older typical year states
    /// no offset.
    /// </summary>
    private const double UsualOffsetHours = 10.0 / 60;

    private const double MaxOffsetHours = 1;
    private const double SouthDeg = 180;

    private readonly bool isTypicalYear = columnOf(GlobalHorizontal) is not null;

    public WeatherRecorded ToWeather(DateOnly today)
    {
        var columns = FindColumns();
        var hours = rows.ConvertAll(row => HourIn(row, columns));
        var year = TypicalYear.From(hours, FirstMinute());
        return new WeatherRecorded
        {
            EffectiveOn = today,
            Source = isTypicalYear ? "PVGIS typical meteorological year" : "PVGIS hourly series",
            Latitude = settings.Latitude,
            Longitude = settings.Longitude,
            Hours = isTypicalYear ? year : OnHorizontal(year),
        };
    }

    private static int PartOf(Match time, string part) => WeatherNumbers.DatePart(time.Groups[part].Value);

    [GeneratedRegex("^(?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2}):(?<hour>[0-9]{2})(?<minute>[0-5][0-9])$")]
    private static partial Regex TimePattern();

    private Columns FindColumns() =>
        new(
            GlobalParts: Array.ConvertAll(GlobalIrradianceParts(), RequiredColumn),
            Diffuse: isTypicalYear ? RequiredColumn(DiffuseHorizontal) : null,
            Temperature: RequiredColumn(Temperature),
            WindSpeed: RequiredColumn(WindSpeed)
        );

    private string[] GlobalIrradianceParts()
    {
        if (isTypicalYear)
        {
            return [GlobalHorizontal];
        }

        var hasComponents = columnOf(BeamInPlane) is not null;
        return hasComponents ? [BeamInPlane, DiffuseInPlane, ReflectedInPlane] : [GlobalInPlane];
    }

    private int RequiredColumn(string name) =>
        columnOf(name) ?? throw InvalidInputException.ForWhole(WeatherFileMessages.MissingPvgisColumn(name));

    private WeatherHour HourIn(Row row, Columns columns)
    {
        double ValueIn(int column) => WeatherNumbers.Measurement(row[column]);

        var time = TimeIn(row);
        return new WeatherHour(
            row,
            Year: isTypicalYear ? WeatherHour.AnyYear : PartOf(time, "year"),
            Month: PartOf(time, "month"),
            Day: PartOf(time, "day"),
            Hour: PartOf(time, "hour"),
            GlobalWPerM2: columns.GlobalParts.Sum(ValueIn),
            DiffuseWPerM2: columns.Diffuse is { } diffuse ? ValueIn(diffuse) : 0,
            TemperatureC: ValueIn(columns.Temperature),
            WindMPerS: ValueIn(columns.WindSpeed)
        );
    }

    private Match TimeIn(Row row)
    {
        var time = TimePattern().Match(row[timeColumn]);
        if (!time.Success)
        {
            throw row.Error(WeatherFileMessages.NoPvgisTime(InvalidInputException.Quote(row[timeColumn])));
        }

        return time;
    }

    /// <summary>
    /// The minute of each hour for which the irradiance holds. A series has it in its times, and a typical year
    /// states it as an offset.
    /// </summary>
    private int FirstMinute()
    {
        var writtenMinute = rows.Count > 0 ? PartOf(TimeIn(rows[^1]), "minute") : 0;
        if (!isTypicalYear)
        {
            return writtenMinute;
        }

        var offsetHours = Math.Clamp(settings.OffsetHours ?? UsualOffsetHours, -MaxOffsetHours, MaxOffsetHours);
        return writtenMinute + (int)Math.Round(NodaConstants.MinutesPerHour * offsetHours);
    }

    private HourlyWeather OnHorizontal(HourlyWeather inPlane)
    {
        if (
            settings.Latitude is not { } latitude
            || settings.Longitude is not { } longitude
            || settings.SlopeDeg is not { } slopeDeg
            || settings.AzimuthFromSouthDeg is not { } azimuthFromSouthDeg
        )
        {
            throw InvalidInputException.ForWhole(WeatherFileMessages.MissingPvgisPlane());
        }

        return inPlane.FromPlane(latitude, longitude, slopeDeg, azimuthFromSouthDeg + SouthDeg);
    }

    /// <param name="GlobalParts">The columns that add up to the global irradiance.</param>
    /// <param name="Diffuse">Null for a series, whose diffuse irradiance is worked out later.</param>
    private sealed record Columns(int[] GlobalParts, int? Diffuse, int Temperature, int WindSpeed);
}
