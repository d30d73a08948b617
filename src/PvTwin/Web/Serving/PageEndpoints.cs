using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.Options;

namespace PvTwin.Web.Serving;

/// <summary>Connects pages to ASP.NET Core's routing.</summary>
internal static class PageEndpoints
{
    /// <summary>The page takes GET, and POST for its forms.</summary>
    public static void Page<TPage>(this RouteGroupBuilder group, string route)
        where TPage : WebPage, new()
    {
        string[] methods = [HttpMethods.Get, HttpMethods.Post];
        var endpoint = group.MapMethods(route, methods, http => PageRunner.RunAsync(http, new TPage()));
        endpoint.WithMetadata(new PageMetadata(() => new TPage()));
    }

    /// <summary>
    /// Shows a browser a page, where a program gets JSON: at an address that leads nowhere, and past a rate limit.
    /// </summary>
    public static void UseErrorPages(this WebApplication app)
    {
        app.Use((http, next) => IsLostBrowser(http) ? PageRunner.RunAsync(http, new ErrorPage()) : next(http));

        var rateLimiter = app.Services.GetRequiredService<IOptions<RateLimiterOptions>>().Value;
        rateLimiter.OnRejected = (rejected, _) => ShowRateLimitAsync(rejected.HttpContext);
    }

    private static bool IsLostBrowser(HttpContext http) =>
        http.GetEndpoint() is null
        && HttpMethods.IsGet(http.Request.Method)
        && !http.Request.Path.StartsWithSegments("/v1")
        && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    private static async ValueTask ShowRateLimitAsync(HttpContext http)
    {
        if (http.GetEndpoint()?.Metadata.GetMetadata<PageMetadata>() is { } page)
        {
            await PageRunner.RefuseAsTooManyAsync(http, page.Create());
        }
    }

    /// <summary>Marks an endpoint as a page.</summary>
    private sealed record PageMetadata(Func<WebPage> Create);
}
