using JasperFx.Events;
using Marten;
using Marten.Events.Projections;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Readings;

/// <param name="LastOn">The day on which its last event begins.</param>
public sealed record ImportView(
    Guid Id,
    string Meter,
    DateTimeOffset RecordedAt,
    DateOnly FirstOn,
    DateOnly LastOn,
    int Events,
    bool IsUndone
);

/// <summary>What one file, or all pulls from one source, added to a stream.</summary>
public sealed record StoredImport(string Id, Guid SystemId, long FirstVersion, ImportView View)
{
    internal static string IdOf(Guid systemId, Guid importId) => $"{systemId:N}/{importId:N}";
}

public sealed class StoredImportProjection : IProjection
{
    public async Task ApplyAsync(
        IDocumentOperations operations,
        IReadOnlyList<IEvent> events,
        CancellationToken cancellation
    )
    {
        foreach (
            var import in events.GroupBy(stored =>
                (stored.StreamId, Id: (stored.Data as MeterEvent)?.ImportId ?? (stored.Data as ImportUndone)?.ImportId)
            )
        )
        {
            if (import.Key is (var systemId, { } importId))
            {
                var known = await operations.LoadAsync<StoredImport>(
                    StoredImport.IdOf(systemId, importId),
                    cancellation
                );
                if (import.Aggregate(known, (before, stored) => Evolve(before, stored, importId)) is { } after)
                {
                    operations.Store(after);
                }
            }
        }
    }

    private static StoredImport? Evolve(StoredImport? known, IEvent stored, Guid importId) =>
        (known, stored.Data) switch
        {
            (null or { View.IsUndone: true }, MeterEvent first) => new(
                StoredImport.IdOf(stored.StreamId, importId),
                stored.StreamId,
                stored.Version,
                new ImportView(
                    importId,
                    first.Meter,
                    stored.Timestamp.ToUniversalTime(),
                    first.EffectiveOn,
                    first.EffectiveOn,
                    1,
                    false
                )
            ),
            ({ View: var view }, MeterEvent { EffectiveOn: var on }) => known with
            {
                View = view with
                {
                    FirstOn = on < view.FirstOn ? on : view.FirstOn,
                    LastOn = on > view.LastOn ? on : view.LastOn,
                    Events = view.Events + 1,
                },
            },
            _ => known is null ? null : known with { View = known.View with { IsUndone = true } },
        };
}

[Tags("Readings")]
public static class ImportListEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/imports",
        OperationId = "listImports",
        Summary = "The imports that stored readings, the latest first"
    )]
    public static async Task<Page<ImportView>> List(
        Readable target,
        Query<PageQuery> query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await query.Value.FetchAsync(
            session
                .Query<StoredImport>()
                .Where(import => import.SystemId == target.System.Id)
                .OrderByDescending(import => import.FirstVersion),
            import => import.View,
            cancellation
        );

    [WolverineDelete(
        "/v1/systems/{id}/imports/{importId}",
        OperationId = "undoImport",
        Summary = "Undo an import; what it replaced counts again"
    )]
    [Microsoft.AspNetCore.RateLimiting.EnableRateLimiting(RateLimits.Heavy)]
    public static async Task<Recorded> Undo(
        Manageable target,
        string importId,
        Query<WriteQuery> query,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var stream = await SystemStream.LockAsync(session, target, query.Value, cancellation);
        var import = Guid.TryParse(importId, out var id)
            ? await session.LoadAsync<StoredImport>(StoredImport.IdOf(target.System.Id, id), cancellation)
            : null;
        Refusal.Unless(
            import is not null,
            StatusCodes.Status404NotFound,
            "The system has no import with that id. GET its imports lists them."
        );
        SystemEvent undo = new ImportUndone { EffectiveOn = world.TodayOf(target.System.Facts()), ImportId = id };
        await stream.RecordAsync(import.View.IsUndone ? [] : [undo], bus, world.Settings, cancellation);
        return new Recorded(stream.Version, import.View.IsUndone ? ["The import was undone before."] : []);
    }
}
