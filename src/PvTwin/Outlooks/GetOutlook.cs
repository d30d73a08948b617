using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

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
    public static Task<IResult> Get(Readable target, Query<OutlookQuery> query, OperationContext context) =>
        OutlookOperations.DownloadAsync(target, query.Value, context);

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
    private const string JsonContentType = $"{MediaTypeNames.Application.Json}; charset=utf-8";

    /// <summary>The current outlook is sent as it is stored. Any other is worked out for the request.</summary>
    public static async Task<IResult> DownloadAsync(Readable target, OutlookQuery query, OperationContext context)
    {
        var isCurrent = query.AsOf is null && query.Version is null;
        if (isCurrent)
        {
            return Results.Text(await CurrentOutlook.JsonAsync(target, context), JsonContentType);
        }

        var projection = await query.ProjectAsync(target, context);
        return Results.Ok(projection.Outlook);
    }

    public static async Task<WhatIfOutlook> SupposeAsync(Readable target, WhatIf command, OperationContext context)
    {
        var query = new OutlookQuery { AsOf = command.AsOf };
        return WhatIfOutlook.Of(await query.ProjectAsync(target, context, supposed: command.Events));
    }

    public static async Task<Analysis> AnalyseAsync(Readable target, OutlookQuery query, OperationContext context) =>
        Analysis.Of(await query.ProjectAsync(target, context));

    public static async Task<Page<SizedSystem>> SizeAsync(
        Readable target,
        SizingRequest command,
        OperationContext context
    )
    {
        var projection = await new OutlookQuery().ProjectAsync(target, context);
        return new Page<SizedSystem>(Sizing.Of(projection, command), Next: null);
    }
}
