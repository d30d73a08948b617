using Wolverine.Http;

namespace PvTwin.Core.Http;

internal static class StrayQueries
{
    /// <summary>
    /// Middleware that refuses parameters on a route that takes none, so that <c>?dryRun=true</c> is never ignored.
    /// </summary>
    public static Task Refuse(HttpContext context, RequestDelegate next)
    {
        var firstName = context.Request.Query.Keys.FirstOrDefault();
        if (firstName is not null && IsApiRouteWithoutQuery(context))
        {
            throw QueryParameter.Refused(firstName, RequestMessages.StrayParameter());
        }

        return next(context);
    }

    private static bool IsApiRouteWithoutQuery(HttpContext context)
    {
        var chain = context.GetEndpoint()?.Metadata.GetMetadata<HttpChain>();
        return chain is not null && RequestBinding.ContentOf(chain, typeof(Query<>)) is null;
    }
}
