using Marten.Patching;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Identity;
using Wolverine.Http;

namespace PvTwin.InfluxCopy;

/// <param name="SystemsBehind">Those whose latest outlook, or whose erasure, has not reached the copy.</param>
public sealed record CopyStatus(int SystemsBehind, string? LastError);

[Tags("InfluxDB")]
public static class CopyEndpoints
{
    [WolverineGet(
        "/v1/influx-copy",
        OperationId = "getInfluxCopy",
        Summary = "How far the InfluxDB copy is behind (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<CopyStatus> Get(OperationContext context) => CopyOperations.StatusAsync(context);

    [WolverinePost(
        "/v1/influx-copy/rebuild",
        OperationId = "rebuildInfluxCopy",
        Summary = "Have the InfluxDB copy written anew (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static void Rebuild(OperationContext context) => CopyOperations.Rebuild(context);
}

internal static class CopyOperations
{
    public static async Task<CopyStatus> StatusAsync(OperationContext context)
    {
        var behind = await CopyBacklog.LoadAsync(context.Session, RequireTarget(context), context.Cancellation);
        var errors = behind.Select(system => system.Checkpoint.LastError).OfType<string>();
        return new CopyStatus(behind.Count, errors.LastOrDefault());
    }

    /// <summary>Clears every checkpoint's mark. The <see cref="CopyWorker"/> does the rest.</summary>
    public static void Rebuild(OperationContext context)
    {
        RequireTarget(context);
        context
            .Session.Patch<InfluxCheckpoint>(checkpoint => checkpoint.Mark != InfluxCheckpoint.NoMark)
            .Set(checkpoint => checkpoint.Mark, InfluxCheckpoint.NoMark);
    }

    private static InfluxTarget RequireTarget(OperationContext context) =>
        context.Settings.Of<InfluxCopySettings>().Target
        ?? throw new RefusalException(StatusCodes.Status404NotFound, CopyMessages.SwitchedOff());
}
