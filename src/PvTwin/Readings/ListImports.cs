using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Readings;

[Tags("Readings")]
public static class ListImportsEndpoint
{
    [WolverineGet(
        "/v1/systems/{id}/imports",
        OperationId = "listImports",
        Summary = "The imports that stored readings, the latest first"
    )]
    public static Task<Page<ImportView>> List(Readable target, Query<PageQuery> query, OperationContext context) =>
        ListImports.RunAsync(target, query.Value, context);
}

/// <summary>Lists a system's imports, the latest first.</summary>
internal static class ListImports
{
    public static Task<Page<ImportView>> RunAsync(Readable target, PageQuery query, OperationContext context)
    {
        var latestFirst = context
            .Session.Query<StoredImport>()
            .Where(import => import.SystemId == target.System.Id)
            .OrderByDescending(import => import.FirstVersion);
        return query.FetchAsync(latestFirst, import => import.View, context.Cancellation);
    }
}
