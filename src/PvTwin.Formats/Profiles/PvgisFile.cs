using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads the CSV and the JSON of the European Commission's PVGIS. Both hold the same <see cref="PvgisTable"/>.
/// </summary>
internal static partial class PvgisFile
{
    /// <returns>Null if the text is in another format.</returns>
    public static WeatherRecorded? FromCsv(string text, DateOnly today)
    {
        if (NamedTable.Find(text, IsHeader) is not { } table)
        {
            return null;
        }

        var timeColumn = table.Column("time") ?? table.RequiredColumn("time(UTC)");
        var rows = table.Rows.FindAll(row => IsHourRow(row, timeColumn));
        var settings = new PvgisSettings(
            Latitude: SettingIn(table, "Latitude"),
            Longitude: SettingIn(table, "Longitude"),
            OffsetHours: SettingIn(table, "Irradiance Time Offset"),
            SlopeDeg: SettingIn(table, "Slope"),
            AzimuthFromSouthDeg: SettingIn(table, "Azimuth")
        );
        return new PvgisTable(rows, timeColumn, table.Column, settings).ToWeather(today);
    }

    /// <returns>Null if the JSON has no list of hours.</returns>
    public static WeatherRecorded? FromJson(string text, DateOnly today)
    {
        try
        {
            return TableIn(JsonNode.Parse(text)!)?.ToWeather(today);
        }
        catch (Exception exception)
            when (exception is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw InvalidInputException.ForWhole(WeatherFileMessages.DamagedPvgisJson());
        }
    }

    private static bool IsHeader(IReadOnlyList<string> names) =>
        names.Contains("t2m") && (names.Contains("time") || names.Contains("timeutc"));

    /// <summary>Tells the rows of hours from the legend that follows them.</summary>
    private static bool IsHourRow(Row row, int timeColumn)
    {
        var startsWithDigit = row[timeColumn] is [>= '0' and <= '9', ..];
        return startsWithDigit && row.Cells.Count(cell => cell != "") > 1;
    }

    /// <summary>The number in a title line such as <c>Slope: 42 deg.</c></summary>
    private static double? SettingIn(NamedTable table, string label)
    {
        foreach (var row in table.TitleRows)
        {
            // A decimal comma may have split the line into cells.
            var parts = string.Join(',', row.Cells).Split(':');
            if (parts.Length > 1 && parts[0].StartsWith(label, StringComparison.OrdinalIgnoreCase))
            {
                return WeatherNumbers.Optional(FirstNumber().Match(parts[1]).Value);
            }
        }

        return null;
    }

    private static PvgisTable? TableIn(JsonNode root)
    {
        var outputs = root["outputs"];
        var listed = outputs?["tmy_hourly"] ?? outputs?["hourly"];
        if (listed is not JsonArray { Count: > 0 } hours)
        {
            return null;
        }

        var fields = FieldsWithTimeFirst(hours[0]);
        int? ColumnOf(string field) => fields.Contains(field) ? fields.IndexOf(field) : null;

        return new PvgisTable(RowsOf(hours, fields), timeColumn: 0, ColumnOf, SettingsIn(root["inputs"]));
    }

    private static List<string> FieldsWithTimeFirst(JsonNode? hour)
    {
        var fields = hour?.AsObject().Select(field => field.Key) ?? [];
        return [.. fields.OrderByDescending(field => field.StartsWith("time", StringComparison.Ordinal))];
    }

    /// <summary>An hour's position in the list serves as its line.</summary>
    private static List<Row> RowsOf(JsonArray hours, List<string> fields)
    {
        var origin = Origin.Described(WeatherFileMessages.ListOfHours());
        List<Row> rows = [];
        foreach (var (index, hour) in hours.Index())
        {
            var cells = fields.Select(field => hour?[field]?.ToString() ?? "");
            rows.Add(new Row(origin, Line: index + 1, [.. cells]));
        }

        return rows;
    }

    private static PvgisSettings SettingsIn(JsonNode? inputs)
    {
        var location = inputs?["location"];
        var plane = inputs?["mounting_system"]?["fixed"];
        return new PvgisSettings(
            Latitude: (double?)location?["latitude"],
            Longitude: (double?)location?["longitude"],
            OffsetHours: (double?)location?["irradiance_time_offset"],
            SlopeDeg: (double?)plane?["slope"]?["value"],
            AzimuthFromSouthDeg: (double?)plane?["azimuth"]?["value"]
        );
    }

    [GeneratedRegex("-?[0-9]+([.,][0-9]+)?")]
    private static partial Regex FirstNumber();
}
