using System.Text;
using Marten;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http.Features;
using PvTwin.Hosting.Requests;

namespace PvTwin.Web.Serving;

/// <summary>Takes a request through a <see cref="WebPage"/>: the session, the form's token, the page's steps, and any error.</summary>
internal static partial class PageRunner
{
    public const string TokenField = "token",
        ActionField = "do";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static async Task RunAsync(HttpContext http, WebPage page)
    {
        var headers = http.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (
            Policy,
            "nosniff",
            "no-store"
        );
        headers["Referrer-Policy"] = "same-origin";

        await using var session = http.RequestServices.GetRequiredService<IDocumentStore>().QuerySession();
        var visit = page.Visit = new Visit(http, session);
        IResult answer;
        try
        {
            answer = await StepThroughAsync(visit, page) ?? await RenderAsync(visit, page);
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            var error = new ErrorPage
            {
                Visit = visit,
                Fault = fault,
                IsForScript = page.IsFragment,
            };
            await error.OpenAsync();
            if (http.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                LogFault(visit.Service<ILogger<WebPage>>(), fault);
            }

            answer = await RenderAsync(visit, error);
        }

        await answer.ExecuteAsync(http);
    }

    /// <returns>Null if the page is to be rendered.</returns>
    private static async Task<IResult?> StepThroughAsync(Visit visit, WebPage page)
    {
        await visit.IdentifyAsync();
        if (visit.Account is null && !page.IsPublic)
        {
            Refusal.Unless(
                !page.IsFragment,
                StatusCodes.Status401Unauthorized,
                "Your session has ended. Reload the page and sign in."
            );
            return Results.LocalRedirect(
                visit.Path == "/" ? "/sign-in" : "/sign-in?back=" + Uri.EscapeDataString(visit.Address)
            );
        }

        if (visit.IsPost)
        {
            await ReadFormAsync(visit, isFile: page.IsFragment);
        }

        await page.OpenAsync();
        if (visit.IsPost && page.Answer is null)
        {
            await visit.AttemptAsync(() => page.ActAsync(visit.Typed(ActionField) ?? ""));
        }

        if (page.Answer is null)
        {
            await page.LoadAsync();
        }

        return page.Answer;
    }

    /// <param name="isFile">The body is then the file, the fields are in the address, and the token is in a header.</param>
    private static async Task ReadFormAsync(Visit visit, bool isFile)
    {
        var request = visit.Http.Request;
        if (
            !isFile
            && request.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase)
                == true
        )
        {
            visit.Posted = await request.ReadFormAsync(
                new FormOptions { ValueCountLimit = 300, ValueLengthLimit = 10_000 },
                visit.Cancellation
            );
        }

        Refusal.Unless(
            visit.Cookies.Vouch(isFile ? request.Headers["X-Form-Token"] : visit.Posted?[TokenField]),
            StatusCodes.Status400BadRequest,
            "This form is from an earlier session or another site, so nothing was changed. Go back, reload the page and send it again."
        );
    }

    private static async Task<IResult> RenderAsync(Visit visit, WebPage page)
    {
        visit.Notices.InsertRange(0, visit.Cookies.TakeNotices());
        await using var renderer = new HtmlRenderer(visit.Http.RequestServices, visit.Service<ILoggerFactory>());
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Shell.Of)] = page });
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<Shell>(parameters)).ToHtmlString()
        );

        // A fragment shows its own refusal, and a browser would log any other status as an error of the page.
        return Results.Text(
            html,
            "text/html",
            Encoding.UTF8,
            page.IsFragment && page is not ErrorPage ? StatusCodes.Status200OK : null
        );
    }

    [LoggerMessage(LogLevel.Error, "A page failed.")]
    private static partial void LogFault(ILogger log, Exception fault);
}
