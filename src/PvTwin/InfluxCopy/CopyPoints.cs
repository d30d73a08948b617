using System.Text.Json;
using InfluxDB.Client.Writes;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Outlooks;
using WritePrecision = InfluxDB.Client.Api.Domain.WritePrecision;

namespace PvTwin.InfluxCopy;

/// <summary>The points of the copy. Their fields have the names of the API.</summary>
internal static class CopyPoints
{
    private static readonly string[] Fields =
    [
        .. Channels.All.Select(channel => channel.InApi() + (channel == Channel.StateOfCharge ? "" : "Kwh")),
    ];

    public static IEnumerable<PointData> Readings(Guid systemId, MeterHistory history) =>
        history
            .QuarterHourPoints()
            .Select(point => Of("readings", systemId, point.From, Fields.Zip(point.Values)).Tag("meter", point.Meter));

    /// <summary>A day and a month can begin together, so the length is a tag.</summary>
    public static IEnumerable<PointData> Totals(Guid systemId, MeterHistory history) =>
        history
            .PeriodPoints()
            .Where(point => Array.Exists(point.Values, kwh => kwh >= 0))
            .Select(point =>
                Of("totals", systemId, point.From, Fields.Zip(point.Values).Where(field => field.Second >= 0))
                    .Tag("meter", point.Meter)
                    .Tag("days", $"{(point.To - point.From).TotalDays:0}")
            );

    /// <summary>The outlook's headline figures on its day, and each year so far on its first day.</summary>
    public static List<PointData> Results(StoredOutlook stored, LocalCalendar calendar)
    {
        using var outlook = JsonDocument.Parse(stored.OutlookJson);
        var root = outlook.RootElement;
        var headline = Numbers(root.GetProperty("history"))
            .Concat(Numbers(root.GetProperty("lifetime")))
            .Concat(Numbers(root.GetProperty("battery")).Where(field => field.Name == "stateOfHealth"))
            .Append(("alerts", stored.Alerts.Count));
        return
        [
            Of("outlook", stored.Id, calendar.StartOf(stored.On), headline),
            .. root.GetProperty("years")
                .EnumerateArray()
                .Select(year => (Year: year.GetProperty("year").GetInt32(), Figures: year))
                .Where(year => year.Year <= stored.On.Year)
                .Select(year =>
                    Of("years", stored.Id, calendar.StartOf(new DateOnly(year.Year, 1, 1)), Numbers(year.Figures))
                ),
        ];
    }

    private static IEnumerable<(string Name, double Value)> Numbers(JsonElement figures) =>
        figures.ValueKind != JsonValueKind.Object
            ? []
            : figures
                .EnumerateObject()
                .SelectMany(field =>
                    field.Value.ValueKind == JsonValueKind.Number ? [(field.Name, field.Value.GetDouble())]
                    : field.Name == "energyKwh"
                        ? Numbers(field.Value).Select(energy => (energy.Name + "Kwh", energy.Value))
                    : []
                );

    private static PointData Of(
        string measurement,
        Guid systemId,
        DateTimeOffset at,
        IEnumerable<(string Name, double Value)> fields
    ) =>
        fields
            .Where(field => double.IsFinite(field.Value))
            .Aggregate(
                PointData.Builder.Measurement(measurement).Tag(TargetClient.SystemTag, $"{systemId}"),
                (point, field) => point.Field(field.Name, field.Value)
            )
            .Timestamp(at, WritePrecision.S)
            .ToPointData();
}
