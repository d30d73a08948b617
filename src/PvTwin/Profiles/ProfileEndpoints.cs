using Marten;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Profiles;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using Wolverine;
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
    public static Task<Recorded> Weather(
        Manageable target,
        Upload upload,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) =>
        RecordEventEndpoint.RecordAsync(
            target,
            new(),
            WeatherFile.Read(upload.Bytes, world.TodayOf(target.System.Facts())),
            session,
            bus,
            world,
            cancellation
        );

    [WolverinePost(
        "/v1/systems/{id}/weather/pvgis",
        OperationId = "fetchWeather",
        Summary = "Use PVGIS's typical year for the site"
    )]
    public static async Task<Recorded> Fetch(
        Manageable target,
        PvgisClient pvgis,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var facts = target.System.Facts();
        var weather = await pvgis.FetchAsync(
            facts.Spec.Site.Latitude,
            facts.Spec.Site.Longitude,
            world.TodayOf(facts),
            cancellation
        );
        return await RecordEventEndpoint.RecordAsync(target, new(), weather, session, bus, world, cancellation);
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
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var facts = target.System.Facts();
        var profile = LoadProfileFile.Read(
            upload.Bytes,
            facts.Calendar,
            world.TodayOf(facts),
            query.Value.Dynamised,
            query.Value
        );
        return RecordEventEndpoint.RecordAsync(target, new(), profile, session, bus, world, cancellation);
    }

    [WolverinePost(
        "/v1/profiles/weather",
        OperationId = "readWeather",
        Summary = "Turn a weather file into an event for an appraisal"
    )]
    public static OwnerEvent ReadWeather(Upload upload, World world) => WeatherFile.Read(upload.Bytes, world.Today);

    [WolverineGet(
        "/v1/profiles/pvgis",
        OperationId = "readPvgis",
        Summary = "Turn PVGIS's typical year into an event for an appraisal"
    )]
    public static async Task<OwnerEvent> ReadPvgis(
        Query<Place> query,
        PvgisClient pvgis,
        World world,
        CancellationToken cancellation
    ) => await pvgis.FetchAsync(query.Value.Latitude, query.Value.Longitude, world.Today, cancellation);

    [WolverinePost(
        "/v1/profiles/load",
        OperationId = "readLoadProfile",
        Summary = "Turn a year of consumption into an event for an appraisal"
    )]
    public static OwnerEvent ReadLoad(Query<LoadQuery> query, Upload upload, World world) =>
        LoadProfileFile.Read(upload.Bytes, LocalCalendar.For(null), world.Today, query.Value.Dynamised, query.Value);
}
