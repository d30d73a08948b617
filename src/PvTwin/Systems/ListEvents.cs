using System.Text.Json;
using System.Text.Json.Serialization;
using JasperFx.Events;
using Marten;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Json;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Systems;

public sealed record EventsQuery : PageQuery
{
    /// <summary>Set to false to leave out the days and totals of readings, which are most of a stream.</summary>
    public bool? Readings { get; init; }
}

/// <summary>An event of the stream. The fields of its type follow those listed here.</summary>
/// <param name="Retracted">Whether a later event has retracted it.</param>
public sealed record EventView(
    long Version,
    string Type,
    DateOnly EffectiveOn,
    DateTimeOffset RecordedAt,
    bool Retracted
)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Fields { get; set; } = [];

    /// <param name="isForOwner">Only the owner learns who else has, or had, access.</param>
    internal static EventView Of(IEvent stored, SystemFacts facts, bool isForOwner)
    {
        var happened = (SystemEvent)stored.Data;
        return new EventView(
            stored.Version,
            happened.TypeName(),
            happened.EffectiveOn,
            stored.Timestamp.ToUniversalTime(),
            facts.IsRetracted(stored.Version)
        )
        {
            Fields = JsonSerializer
                .SerializeToElement(happened, happened.GetType(), TwinJson.Compact)
                .EnumerateObject()
                .Where(field =>
                    field.Name != "effectiveOn" && (isForOwner || field.Name is not ("accountId" or "ownerId"))
                )
                .ToDictionary(field => field.Name, field => field.Value),
        };
    }
}

[Tags("Events")]
public static class ListEventsEndpoint
{
    [WolverineGet(
        "/v1/systems/{id}/events",
        OperationId = "listEvents",
        Summary = "The stream, in the order of recording"
    )]
    public static Task<Page<EventView>> Get(Readable target, Query<EventsQuery> query, OperationContext context) =>
        ListEvents.PageAsync(target, query.Value, context);
}

internal static class ListEvents
{
    private static readonly string[] ReadingTypes =
    [
        .. EventTypes
            .Names.Where(entry => entry.Key == typeof(ReadingsRecorded) || entry.Key == typeof(EnergyTotalRecorded))
            .Select(entry => entry.Value),
    ];

    public static async Task<Page<EventView>> PageAsync(Readable target, EventsQuery query, OperationContext context)
    {
        var (id, after, facts) = (target.System.Id, (long)query.Position(), target.System.Facts());
        var events = context
            .Session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamId == id && stored.Version > after);
        if (query.Readings == false)
        {
            events = events.Where(stored => !stored.EventTypeName.IsOneOf(ReadingTypes));
        }

        var fetched = await events
            .OrderBy(stored => stored.Version)
            .Take(query.Size() + 1)
            .ToListAsync(context.Cancellation);
        return query.Cut(fetched.Select(stored => EventView.Of(stored, facts, target.IsOwner)), view => view.Version);
    }

    /// <summary>The latest totals of energy, which a list without readings leaves out.</summary>
    public static async Task<IEnumerable<EventView>> LatestTotalsAsync(
        Readable target,
        int count,
        OperationContext context
    )
    {
        var id = target.System.Id;
        var typeName = EventTypes.Names[typeof(EnergyTotalRecorded)];
        var totals = await context
            .Session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamId == id && stored.EventTypeName == typeName)
            .OrderByDescending(stored => stored.Version)
            .Take(count)
            .ToListAsync(context.Cancellation);
        var facts = target.System.Facts();
        return totals.Select(stored => EventView.Of(stored, facts, target.IsOwner));
    }
}
