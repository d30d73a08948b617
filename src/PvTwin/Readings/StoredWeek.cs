using JasperFx.Events;
using Marten;
using Marten.Events.Projections;
using Marten.Services.BatchQuerying;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Readings;

/// <summary>
/// A week of one meter's standing readings, packed, so that an outlook's cost does not grow with the number of pushes.
/// </summary>
/// <param name="StreamVersion">That of the last event which changed the week.</param>
public sealed record StoredWeek(string Id, Guid SystemId, string Meter, int Week, long StreamVersion, byte[] Packed)
{
    internal static StoredWeek Of(Guid systemId, WeekKey key, MeterWeek week, long streamVersion) =>
        new(IdOf(systemId, key), systemId, key.Meter, key.Week, streamVersion, week.Pack());

    internal static MeterHistory Unpack(IEnumerable<StoredWeek> weeks) =>
        new(
            weeks.Select(week =>
                KeyValuePair.Create(new WeekKey(week.Meter, week.Week), MeterWeekPacking.Unpack(week.Packed))
            )
        );

    /// <summary>The part of a system's history that these events touch.</summary>
    internal static async Task<MeterHistory> LoadAsync(
        IQuerySession session,
        Guid systemId,
        IEnumerable<MeterEvent> events,
        CancellationToken cancellation
    ) => Unpack(await session.LoadManyAsync<StoredWeek>(cancellation, IdsOf(systemId, events)));

    /// <summary>
    /// Has a batch fetch the same part, which the session then keeps, for the intake and for the projection.
    /// </summary>
    internal static void Preload(
        IDocumentSession session,
        IBatchedQuery batch,
        Guid systemId,
        IEnumerable<MeterEvent> events
    )
    {
        session.UseIdentityMapFor<StoredWeek>();
        foreach (var id in IdsOf(systemId, events))
        {
            _ = batch.Load<StoredWeek>(id);
        }
    }

    private static IEnumerable<string> IdsOf(Guid systemId, IEnumerable<MeterEvent> events) =>
        events.SelectMany(MeterHistory.WeeksOf).Distinct().Select(key => IdOf(systemId, key));

    private static string IdOf(Guid systemId, WeekKey key) => $"{systemId:N}/{key.Week}/{key.Meter}";
}

/// <summary>Keeps the weeks in step with the stream, in the same transaction.</summary>
public sealed class StoredWeekProjection : IProjection
{
    public async Task ApplyAsync(
        IDocumentOperations operations,
        IReadOnlyList<IEvent> events,
        CancellationToken cancellation
    )
    {
        foreach (var stream in events.GroupBy(stored => stored.StreamId))
        {
            var changes = stream.Where(stored => stored.Data is MeterEvent or EventRetracted or ImportUndone).ToList();
            if (changes.Count == 0)
            {
                continue;
            }

            var weeks = changes.Any(stored => stored.Data is not MeterEvent)
                ? await RefoldAsync(operations, [.. stream], cancellation)
                : await ExtendAsync(
                    operations,
                    stream.Key,
                    [.. changes.Select(stored => (MeterEvent)stored.Data)],
                    cancellation
                );
            operations.Store(
                weeks.Select(week => StoredWeek.Of(stream.Key, week.Key, week.Value, changes[^1].Version))
            );
        }
    }

    private static async Task<IReadOnlyDictionary<WeekKey, MeterWeek>> ExtendAsync(
        IQuerySession session,
        Guid systemId,
        List<MeterEvent> added,
        CancellationToken cancellation
    )
    {
        var history = await StoredWeek.LoadAsync(session, systemId, added, cancellation);
        added.ForEach(recorded => history.Apply(recorded));
        return history.Weeks;
    }

    /// <summary>Retracted readings may have superseded others, which only the stream still knows.</summary>
    private static async Task<IReadOnlyDictionary<WeekKey, MeterWeek>> RefoldAsync(
        IQuerySession session,
        List<IEvent> added,
        CancellationToken cancellation
    )
    {
        var earlier =
            added[0].Version > 1
                ? await session.Events.FetchStreamAsync(added[0].StreamId, added[0].Version - 1, token: cancellation)
                : [];
        var stream = earlier.Concat(added).Select(StoredEvents.ToVersioned).ToList();
        var standing = SystemState.Of(stream).Readings.Weeks;
        return added
            .SelectMany(stored =>
                stored.Data switch
                {
                    EventRetracted retraction => [stream[(int)retraction.EventVersion - 1].Event],
                    ImportUndone undo => stream
                        .Select(entry => entry.Event)
                        .Where(known => (known as MeterEvent)?.ImportId == undo.ImportId),
                    _ => [(SystemEvent)stored.Data],
                }
            )
            .OfType<MeterEvent>()
            .SelectMany(MeterHistory.WeeksOf)
            .Distinct()
            .ToDictionary(key => key, key => standing.GetValueOrDefault(key) ?? new MeterWeek());
    }
}
