using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Market;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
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
        OperationContext context,
        IReadOnlyList<OwnerEvent>? supposed = null
    )
    {
        var state = await context.Session.LoadStateAsync(target.System, Version, context.Cancellation);
        return new Projection(
            state,
            new Viewpoint((await context.MarketAsync()).Data, context.TodayOf(state.Facts))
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
    public static async Task<IResult> Get(Readable target, Query<OutlookQuery> query, OperationContext context) =>
        query.Value is { AsOf: null, Version: null }
            ? Results.Text(
                await CurrentOutlook.JsonAsync(target, context),
                $"{MediaTypeNames.Application.Json}; charset=utf-8"
            )
            : Results.Ok((await query.Value.ProjectAsync(target, context)).Outlook);

    [WolverinePost(
        "/v1/systems/{id}/what-if",
        OperationId = "whatIf",
        Summary = "The outlook and what supposed events change; nothing is stored"
    )]
    public static Task<WhatIfOutlook> Suppose(Readable target, Body<WhatIf> body, OperationContext context) =>
        OutlookOperations.SupposeAsync(target, body.Value, context);

    [WolverineGet(
        "/v1/systems/{id}/analysis",
        OperationId = "analyseSystem",
        Summary = "Tax treatments, elasticities, the battery's return and grid relief"
    )]
    public static Task<Analysis> Analyse(Readable target, Query<OutlookQuery> query, OperationContext context) =>
        OutlookOperations.AnalyseAsync(target, query.Value, context);

    [WolverinePost(
        "/v1/systems/{id}/sizing",
        OperationId = "sizeSystem",
        Summary = "Rank sizes and start dates on this house's own readings"
    )]
    public static Task<Page<SizedSystem>> Size(Readable target, Body<SizingRequest> body, OperationContext context) =>
        OutlookOperations.SizeAsync(target, body.Value, context);
}

internal static class OutlookOperations
{
    public static async Task<WhatIfOutlook> SupposeAsync(Readable target, WhatIf command, OperationContext context) =>
        WhatIfOutlook.Of(await new OutlookQuery { AsOf = command.AsOf }.ProjectAsync(target, context, command.Events));

    public static async Task<Analysis> AnalyseAsync(Readable target, OutlookQuery query, OperationContext context) =>
        Analysis.Of(await query.ProjectAsync(target, context));

    public static async Task<Page<SizedSystem>> SizeAsync(
        Readable target,
        SizingRequest command,
        OperationContext context
    ) => new(Sizing.Of(await new OutlookQuery().ProjectAsync(target, context), command), null);
}
