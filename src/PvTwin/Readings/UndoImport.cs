using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Readings;

[Tags("Readings")]
public static class UndoImportEndpoint
{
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
    ) => UndoImport.RunAsync(target, importId, query.Value, context);
}

/// <summary>Takes back all readings of one import, so that those which it replaced count again.</summary>
internal static class UndoImport
{
    public static async Task<Recorded> RunAsync(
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
