using Marten;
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
    public static async Task<CopyStatus> Get(
        IQuerySession session,
        ServiceSettings settings,
        CancellationToken cancellation
    )
    {
        var behind = await CopyWorker.BehindAsync(session, TargetFor(settings), cancellation);
        return new CopyStatus(
            behind.Count,
            behind.Select(entry => entry.Checkpoint.LastError).LastOrDefault(error => error is not null)
        );
    }

    [WolverinePost(
        "/v1/influx-copy/rebuild",
        OperationId = "rebuildInfluxCopy",
        Summary = "Have the InfluxDB copy written anew (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static void Rebuild(IDocumentSession session, ServiceSettings settings)
    {
        TargetFor(settings);
        session.Patch<InfluxCheckpoint>(checkpoint => checkpoint.Mark != "").Set(checkpoint => checkpoint.Mark, "");
    }

    private static InfluxTarget TargetFor(ServiceSettings settings) =>
        settings.Of<InfluxCopySettings>().Target
        ?? throw new RefusalException(
            StatusCodes.Status404NotFound,
            "This service keeps no copy. PVTWIN_INFLUX_URL switches it on."
        );
}
