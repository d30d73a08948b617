using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public record OutlookQuery
{
    /// <summary>Look from 00:00 local time on this day: nothing that took effect on or after it is used.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Use only the events up to this version of the stream.</summary>
    public long? Version { get; init; }

    internal async Task<Projection> ProjectAsync(
        Readable target,
        IQuerySession session,
        World world,
        CancellationToken cancellation,
        IReadOnlyList<OwnerEvent>? supposed = null
    )
    {
        var state = await session.LoadStateAsync(target.System, Version, cancellation);
        return new Projection(
            state,
            new Viewpoint((await world.MarketAsync()).Data, world.TodayOf(state.Facts))
            {
                AsOf = AsOf,
                Supposed = supposed ?? [],
            }
        );
    }
}

/// <param name="Events">Events to suppose, past-dated ones too.</param>
/// <param name="AsOf">As in the outlook. The supposed events count whatever their date.</param>
public sealed record WhatIf(IReadOnlyList<OwnerEvent> Events, DateOnly? AsOf = null);

[Tags("Outlooks")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class OutlookEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/outlook",
        OperationId = "getOutlook",
        Summary = "What the system has earned, and what lies ahead"
    )]
    [ProducesResponseType<Outlook>(StatusCodes.Status200OK, MediaTypeNames.Application.Json)]
    public static async Task<IResult> Get(
        Readable target,
        Query<OutlookQuery> query,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) =>
        query.Value is { AsOf: null, Version: null }
            ? Results.Text(
                await StoredOutlook.CurrentJsonAsync(target.System, session, bus, world, cancellation),
                $"{MediaTypeNames.Application.Json}; charset=utf-8"
            )
            : Results.Ok((await query.Value.ProjectAsync(target, session, world, cancellation)).Outlook);

    [WolverinePost(
        "/v1/systems/{id}/what-if",
        OperationId = "whatIf",
        Summary = "The outlook and what supposed events change; nothing is stored"
    )]
    public static async Task<WhatIfOutlook> Suppose(
        Readable target,
        Body<WhatIf> body,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    ) =>
        WhatIfOutlook.Of(
            await new OutlookQuery { AsOf = body.Value.AsOf }.ProjectAsync(
                target,
                session,
                world,
                cancellation,
                body.Value.Events
            )
        );

    [WolverineGet(
        "/v1/systems/{id}/analysis",
        OperationId = "analyseSystem",
        Summary = "Tax treatments, elasticities, the battery's return and grid relief"
    )]
    public static async Task<Analysis> Analyse(
        Readable target,
        Query<OutlookQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    ) => Analysis.Of(await query.Value.ProjectAsync(target, session, world, cancellation));

    [WolverinePost(
        "/v1/systems/{id}/sizing",
        OperationId = "sizeSystem",
        Summary = "Rank sizes and start dates on this house's own readings"
    )]
    public static async Task<Page<SizedSystem>> Size(
        Readable target,
        Body<SizingRequest> body,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    ) => new(Sizing.Of(await new OutlookQuery().ProjectAsync(target, session, world, cancellation), body.Value), null);
}
