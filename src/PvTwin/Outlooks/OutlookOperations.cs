using System.Net.Mime;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

/// <summary>Serves a system's outlook, and what is worked out from it: what-ifs, the analysis and sizing.</summary>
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

    public static async Task<WhatIfOutlook> WhatIfAsync(Readable target, WhatIf command, OperationContext context)
    {
        var query = new OutlookQuery { AsOf = command.AsOf };
        return WhatIfOutlook.Of(await query.ProjectAsync(target, context, whatIfEvents: command.Events));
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
