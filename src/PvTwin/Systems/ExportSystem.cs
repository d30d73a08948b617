using System.Net.Mime;
using System.Runtime.CompilerServices;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Formats.Json;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Outlooks;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Systems")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ExportEndpoints
{
    private const int EventsPerRead = 500;

    [WolverineGet(
        "/v1/systems/{id}/export",
        OperationId = "exportSystem",
        Summary = "The whole stream as one file, for another instance (owner only)"
    )]
    [ProducesResponseType<object>(StatusCodes.Status200OK, MediaTypeNames.Application.Json)]
    public static IResult Export(Owned target, IDocumentStore store, CancellationToken cancellation) =>
        Results.Stream(
            output => SystemExport.WriteAsync(output, EventsOf(target.System, store, cancellation), cancellation),
            MediaTypeNames.Application.Json,
            "pvtwin-export.json"
        );

    [WolverinePost(
        "/v1/systems/imports",
        OperationId = "importSystem",
        Summary = "Make a new system, which belongs to the caller, from an export"
    )]
    public static async Task<Created<SystemCreated>> Import(
        Caller caller,
        LargeUpload upload,
        IDocumentSession session,
        IMessageBus bus,
        World world
    )
    {
        var market = (await world.MarketAsync()).Data;
        var (id, events) = (
            Guid.NewGuid(),
            upload.Read(bytes => SystemExport.Read(bytes, caller.AccountId, market, world.Now))
        );
        session.Events.StartStream(id, events);
        await bus.ScheduleAsync(new ReviewWhenQuiet(id, events.Count), world.Settings.QuietTime);
        return TypedResults.Created($"/v1/systems/{id}", new SystemCreated(id, events.Count, []));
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
