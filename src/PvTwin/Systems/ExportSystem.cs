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

    /// <summary>The events are written as they are read, so that a long stream is never held in memory.</summary>
    public static IResult Download(Owned target, OperationContext context)
    {
        var events = ReadEventsAsync(target.System, context.Session.DocumentStore, context.Cancellation);
        return Results.Stream(
            output => SystemExport.WriteAsync(output, events, context.Cancellation),
            MediaTypeNames.Application.Json,
            "pvtwin-export.json"
        );
    }

    public static async Task<SystemCreated> ImportAsync(Caller caller, LargeUpload upload, OperationContext context)
    {
        var market = await context.MarketAsync();
        var events = upload.Read(bytes => SystemExport.Read(bytes, caller.AccountId, market.Data, context.Now));
        var id = await SystemStream.StartAsync(events, context);
        return new SystemCreated(id, Version: events.Count, Warnings: []);
    }

    /// <summary>It runs while the answer is sent, and so has a session of its own.</summary>
    private static async IAsyncEnumerable<(DateTimeOffset RecordedAt, SystemEvent Event)> ReadEventsAsync(
        SystemRecord system,
        IDocumentStore store,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var session = store.QuerySession();
        for (var first = 1L; first <= system.StreamVersion; first += EventsPerRead)
        {
            var last = Math.Min(system.StreamVersion, first + EventsPerRead - 1);
            var batch = await session.Events.FetchStreamAsync(system.Id, last, fromVersion: first, token: cancellation);
            foreach (var stored in batch)
            {
                yield return (stored.Timestamp.ToUniversalTime(), (SystemEvent)stored.Data);
            }
        }
    }
}
