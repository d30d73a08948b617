using System.Net.Mime;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Systems")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ExportEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/export",
        OperationId = "exportSystem",
        Summary = "The whole stream as one file, for another instance (owner only)"
    )]
    [ProducesResponseType<object>(StatusCodes.Status200OK, MediaTypeNames.Application.Json)]
    public static IResult Download(Owned target, OperationContext context) =>
        ExportOperations.Download(target, context);

    [WolverinePost(
        "/v1/systems/imports",
        OperationId = "importSystem",
        Summary = "Make a new system, which belongs to the caller, from an export"
    )]
    public static async Task<Created<SystemCreated>> Import(Caller caller, LargeUpload upload, OperationContext context)
    {
        var created = await ExportOperations.ImportAsync(caller, upload, context);
        return TypedResults.Created($"/v1/systems/{created.Id}", created);
    }
}
