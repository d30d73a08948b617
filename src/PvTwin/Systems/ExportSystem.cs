using System.Net.Mime;
using System.Runtime.CompilerServices;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Json;
using PvTwin.Identity;
using PvTwin.Market;
using PvTwin.Model;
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

internal static class ExportOperations
{
    private const int EventsPerRead = 500;

    public static IResult Download(Owned target, OperationContext context) =>
        Results.Stream(
            output =>
                SystemExport.WriteAsync(
                    output,
                    EventsOf(target.System, context.Session.DocumentStore, context.Cancellation),
                    context.Cancellation
                ),
            MediaTypeNames.Application.Json,
            "pvtwin-export.json"
        );

    public static async Task<SystemCreated> ImportAsync(Caller caller, LargeUpload upload, OperationContext context)
    {
        var market = (await context.MarketAsync()).Data;
        var events = upload.Read(bytes => SystemExport.Read(bytes, caller.AccountId, market, context.Now));
        var id = await SystemStream.StartAsync(events, context);
        return new SystemCreated(id, events.Count, []);
    }

    private static async IAsyncEnumerable<(DateTimeOffset, SystemEvent)> EventsOf(
        SystemRecord system,
        IDocumentStore store,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var session = store.QuerySession();
        for (var first = 1L; first <= system.StreamVersion; first += EventsPerRead)
        {
            var last = Math.Min(system.StreamVersion, first + EventsPerRead - 1);
            foreach (
                var stored in await session.Events.FetchStreamAsync(
                    system.Id,
                    last,
                    fromVersion: first,
                    token: cancellation
                )
            )
            {
                yield return (stored.Timestamp.ToUniversalTime(), (SystemEvent)stored.Data);
            }
        }
    }
}
