using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// The European Commission's PVGIS. Times are UTC. A typical year gives irradiance on the horizontal; an hourly series gives it in
/// a plane, whose azimuth counts from south.
/// </summary>
internal static partial class PvgisFile
{
    /// <summary>The satellite passes over Germany about ten minutes after the hour. Older typical years do not say so.</summary>
    private const double UsualOffsetHours = 10.0 / 60;

    public static WeatherRecorded? FromCsv(string text)
    {
        if (
            NamedTable.Find(text, names =>
                names.Contains("t2m") && (names.Contains("time") || names.Contains("timeutc"))
            )
            is not { } table
        )
        {
            return null;
        }

        double? Setting(string name) =>
            table
                .Above.Select(row => string.Join(',', row.Cells).Split(':'))
                .Where(parts => parts.Length > 1 && parts[0].StartsWith(name, StringComparison.OrdinalIgnoreCase))
                .Select(parts => WeatherFile.Known(WeatherFile.Number(FirstNumber().Match(parts[1]).Value)))
                .FirstOrDefault();
        var time = table.Column("time") ?? table.Required("time(UTC)");
        return Build(
            table.Rows.FindAll(row => row[time] is [>= '0' and <= '9', ..] && row.Cells.Count(cell => cell != "") > 1),
            time,
            table.Column,
            new Settings(
                Setting("Latitude"),
                Setting("Longitude"),
                Setting("Irradiance Time Offset"),
                Setting("Slope"),
                Setting("Azimuth")
            )
        );
    }

    public static WeatherRecorded? FromJson(string text)
    {
        try
        {
            var root = JsonNode.Parse(text)!;
            if ((root["outputs"]?["tmy_hourly"] ?? root["outputs"]?["hourly"]) is not JsonArray { Count: > 0 } hours)
            {
                return null;
            }

            var names = (hours[0] ?? new JsonObject())
                .AsObject()
                .Select(field => field.Key)
                .OrderBy(name => !name.StartsWith("time", StringComparison.Ordinal))
                .ToList();
            var (place, plane) = (root["inputs"]?["location"], root["inputs"]?["mounting_system"]?["fixed"]);
            return Build(
                [
                    .. hours.Select(
                        (hour, index) =>
                            new Row(
                                "the list of hours",
                                index + 1,
                                [.. names.Select(name => hour?[name]?.ToString() ?? "")]
                            )
                    ),
                ],
                0,
                name => names.IndexOf(name) is var index and >= 0 ? index : null,
                new Settings(
                    (double?)place?["latitude"],
                    (double?)place?["longitude"],
                    (double?)place?["irradiance_time_offset"],
                    (double?)plane?["slope"]?["value"],
                    (double?)plane?["azimuth"]?["value"]
                )
            );
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw InvalidInputException.ForWhole(
                "The JSON is damaged, or is not laid out as PVGIS writes it. Download it again."
            );
        }
    }

    private static WeatherRecorded Build(List<Row> rows, int time, Func<string, int?> columnOf, Settings settings)
    {
        int Needed(string name) =>
            columnOf(name) ?? throw InvalidInputException.ForWhole($"The PVGIS file lacks the column {name}.");
        var isTypical = columnOf("G(h)") is not null;
        int[] light =
            isTypical ? [Needed("G(h)")]
            : columnOf("Gb(i)") is null ? [Needed("G(i)")]
            : [Needed("Gb(i)"), Needed("Gd(i)"), Needed("Gr(i)")];
        var (diffuse, temperature, wind, minute) = (
            isTypical ? Needed("Gd(h)") : -1,
            Needed("T2m"),
            Needed("WS10m"),
            0
        );
        var hours = rows.ConvertAll(row =>
        {
            var parts = Stamp().Match(row[time]) is { Success: true } stamp
                ? stamp.Groups.Values.Skip(1).Select(part => (int)WeatherFile.Number(part.Value)).ToArray()
                : throw row.Fault($"{InvalidInputException.Quote(row[time])} is no time such as 20200131:1210.");
            minute = parts[4];
            double Value(int column) => column < 0 ? 0 : WeatherFile.Number(row[column]);
            return new WeatherHour(
                row,
                isTypical ? 0 : parts[0],
                parts[1],
                parts[2],
                parts[3],
                light.Sum(Value),
                Value(diffuse),
                Value(temperature),
                Value(wind)
            );
        });
        var year = WeatherHours.Typical(
            hours,
            minute + (isTypical ? (int)Math.Round(60 * Math.Clamp(settings.OffsetHours ?? UsualOffsetHours, -1, 1)) : 0)
        );
        return new WeatherRecorded
        {
            EffectiveOn = default,
            Source = isTypical ? "PVGIS typical meteorological year" : "PVGIS hourly series",
            Latitude = settings.Latitude,
            Longitude = settings.Longitude,
            Hours =
                isTypical ? year
                : settings is { Latitude: { } north, Longitude: { } east, SlopeDeg: { } slope, AzimuthDeg: { } azimuth }
                    ? year.FromPlane(north, east, slope, azimuth + 180)
                : throw InvalidInputException.ForWhole(
                    "The PVGIS series lacks its place, slope or azimuth. Download it for a fixed plane, and keep its first lines."
                ),
        };
    }

    [GeneratedRegex(@"^([0-9]{4})([0-9]{2})([0-9]{2}):([0-9]{2})([0-5][0-9])$")]
    private static partial Regex Stamp();

    [GeneratedRegex(@"-?[0-9]+([.,][0-9]+)?")]
    private static partial Regex FirstNumber();

    private sealed record Settings(
        double? Latitude,
        double? Longitude,
        double? OffsetHours,
        double? SlopeDeg,
        double? AzimuthDeg
    );
}
