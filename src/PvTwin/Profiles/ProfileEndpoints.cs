using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Profiles;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;
using PvTwin.Systems;
using Wolverine.Http;

namespace PvTwin.Profiles;

public sealed record LoadQuery : ImportOptions
{
    /// <summary>For one of BDEW's profiles: true for H25, P25 and S25, which take a seasonal factor; false for G25 and L25.</summary>
    public bool? Dynamised { get; init; }
}

public sealed record Place(double Latitude, double Longitude);

/// <summary>Typical years of weather and load: recorded for a system, or turned into an event for an appraisal.</summary>
[Tags("Weather and load profiles")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ProfileEndpoints
{
    [WolverinePost(
        "/v1/systems/{id}/weather",
        OperationId = "uploadWeather",
        Summary = "Use a PVGIS, EPW or DWD file for time without readings"
    )]
    public static Task<Recorded> Weather(Manageable target, Upload upload, OperationContext context) =>
        RecordEvent.RunAsync(
            target,
            WriteQuery.AnyVersion,
            WeatherFile.Read(upload.Bytes, context.TodayOf(target.System.Facts())),
            context
        );

    [WolverinePost(
        "/v1/systems/{id}/weather/pvgis",
        OperationId = "fetchWeather",
        Summary = "Use PVGIS's typical year for the site"
    )]
    public static async Task<Recorded> Fetch(Manageable target, PvgisClient pvgis, OperationContext context)
    {
        var facts = target.System.Facts();
        var weather = await pvgis.FetchAsync(
            facts.Spec.Site.Latitude,
            facts.Spec.Site.Longitude,
            context.TodayOf(facts),
            context.Cancellation
        );
        return await RecordEvent.RunAsync(target, WriteQuery.AnyVersion, weather, context);
    }

    [WolverinePost(
        "/v1/systems/{id}/load-profile",
        OperationId = "uploadLoadProfile",
        Summary = "Use a year of consumption for time without readings"
    )]
    public static Task<Recorded> Consumption(
        Manageable target,
        Query<LoadQuery> query,
        Upload upload,
        OperationContext context
    )
    {
        var facts = target.System.Facts();
        var profile = LoadProfileFile.Read(
            upload.Bytes,
            facts.Calendar,
            context.TodayOf(facts),
            query.Value.Dynamised,
            query.Value
        );
        return RecordEvent.RunAsync(target, WriteQuery.AnyVersion, profile, context);
    }

    [WolverinePost(
        "/v1/profiles/weather",
        OperationId = "readWeather",
        Summary = "Turn a weather file into an event for an appraisal"
    )]
    public static OwnerEvent ReadWeather(Upload upload, OperationContext context) =>
        WeatherFile.Read(upload.Bytes, context.Today);

    [WolverineGet(
        "/v1/profiles/pvgis",
        OperationId = "readPvgis",
        Summary = "Turn PVGIS's typical year into an event for an appraisal"
    )]
    public static async Task<OwnerEvent> ReadPvgis(Query<Place> query, PvgisClient pvgis, OperationContext context) =>
        await pvgis.FetchAsync(query.Value.Latitude, query.Value.Longitude, context.Today, context.Cancellation);

    [WolverinePost(
        "/v1/profiles/load",
        OperationId = "readLoadProfile",
        Summary = "Turn a year of consumption into an event for an appraisal"
    )]
    public static OwnerEvent ReadLoad(Query<LoadQuery> query, Upload upload, OperationContext context) =>
        LoadProfileFile.Read(upload.Bytes, LocalCalendar.For(null), context.Today, query.Value.Dynamised, query.Value);
}
