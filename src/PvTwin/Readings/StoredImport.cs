using JasperFx.Events;
using Marten;
using Marten.Events.Projections;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Streams;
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
    public static Task<Page<ImportView>> List(Readable target, Query<PageQuery> query, OperationContext context) =>
        ImportOperations.ListAsync(target, query.Value, context);

    [WolverineDelete(
        "/v1/systems/{id}/imports/{importId}",
        OperationId = "undoImport",
        Summary = "Undo an import; what it replaced counts again"
    )]
    [Microsoft.AspNetCore.RateLimiting.EnableRateLimiting(RateLimits.Heavy)]
    public static Task<Recorded> Undo(
        Manageable target,
        string importId,
        Query<WriteQuery> query,
        OperationContext context
    ) => ImportOperations.UndoAsync(target, importId, query.Value, context);
}

internal static class ImportOperations
{
    public static async Task<Page<ImportView>> ListAsync(Readable target, PageQuery query, OperationContext context) =>
        await query.FetchAsync(
            context
                .Session.Query<StoredImport>()
                .Where(import => import.SystemId == target.System.Id)
                .OrderByDescending(import => import.FirstVersion),
            import => import.View,
            context.Cancellation
        );

    public static async Task<Recorded> UndoAsync(
        Manageable target,
        string importId,
        WriteQuery write,
        OperationContext context
    )
    {
        var stream = await SystemStream.LockAsync(target, write, context);
        var import = Guid.TryParse(importId, out var id)
            ? await context.Session.LoadAsync<StoredImport>(
                StoredImport.IdOf(target.System.Id, id),
                context.Cancellation
            )
            : null;
        Refusal.Unless(
            import is not null,
            StatusCodes.Status404NotFound,
            "The system has no import with that id. GET its imports lists them."
        );
        SystemEvent undo = new ImportUndone { EffectiveOn = context.TodayOf(target.System.Facts()), ImportId = id };
        await stream.RecordAsync(import.View.IsUndone ? [] : [undo]);
        return new Recorded(stream.Version, import.View.IsUndone ? ["The import was undone before."] : []);
    }
}
