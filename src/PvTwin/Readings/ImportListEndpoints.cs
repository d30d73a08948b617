using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Readings;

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
    [EnableRateLimiting(RateLimits.Heavy)]
    public static Task<Recorded> Undo(
        Manageable target,
        string importId,
        Query<WriteQuery> query,
        OperationContext context
    ) => ImportOperations.UndoAsync(target, importId, query.Value, context);
}

internal static class ImportOperations
{
    public static Task<Page<ImportView>> ListAsync(Readable target, PageQuery query, OperationContext context)
    {
        var latestFirst = context
            .Session.Query<StoredImport>()
            .Where(import => import.SystemId == target.System.Id)
            .OrderByDescending(import => import.FirstVersion);
        return query.FetchAsync(latestFirst, import => import.View, context.Cancellation);
    }

    public static async Task<Recorded> UndoAsync(
        Manageable target,
        string importId,
        WriteQuery write,
        OperationContext context
    )
    {
        var stream = await SystemStream.LockAsync(target, write, context);
        var import = await FindAsync(target.System.Id, importId, context);
        if (import.IsUndone)
        {
            Message[] warnings = [ImportMessages.AlreadyUndone()];
            return new Recorded(stream.Version, warnings.AsTexts());
        }

        var today = context.TodayOf(target.System.Facts());
        await stream.RecordAsync([new ImportUndone { EffectiveOn = today, ImportId = import.Id }]);
        return new Recorded(stream.Version, Warnings: []);
    }

    private static async Task<ImportView> FindAsync(Guid systemId, string importId, OperationContext context)
    {
        var stored = Guid.TryParse(importId, out var id)
            ? await context.Session.LoadAsync<StoredImport>(StoredImport.IdOf(systemId, id), context.Cancellation)
            : null;
        return stored?.View ?? throw new RefusalException(StatusCodes.Status404NotFound, ImportMessages.NoSuchImport());
    }
}
