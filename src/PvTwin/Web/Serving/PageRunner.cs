using System.Text;
using Marten;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http.Features;
using PvTwin.Core;
using PvTwin.Web.Requests;
using Wolverine;

namespace PvTwin.Web.Serving;

/// <summary>Takes a request through a <see cref="WebPage"/>: the session, the form's token, the page's steps, and any error.</summary>
internal static partial class PageRunner
{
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

        await using var session = http.RequestServices.GetRequiredService<IDocumentStore>().LightweightSession();
        var bus = http.RequestServices.GetRequiredService<IMessageBus>();
        var context = http
            .RequestServices.GetRequiredService<OperationContexts>()
            .For(session, bus, http.RequestAborted);
        var request = page.Request = new PageRequest(http, context);
        IResult answer;
        try
        {
            answer = await StepThroughAsync(request, page) ?? await RenderAsync(request, page);
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            var error = new ErrorPage
            {
                Request = request,
                Fault = fault,
                IsForScript = page.IsFragment,
            };
            await error.OpenAsync();
            if (http.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                LogFault(request.Context.Service<ILogger<WebPage>>(), fault);
            }

            answer = await RenderAsync(request, error);
        }

        await answer.ExecuteAsync(http);
    }

    /// <returns>Null if the page is to be rendered.</returns>
    private static async Task<IResult?> StepThroughAsync(PageRequest request, WebPage page)
    {
        await request.IdentifyAsync();
        if (request.Account is null && !page.IsPublic)
        {
            Refusal.Unless(
                !page.IsFragment,
                StatusCodes.Status401Unauthorized,
                "Your session has ended. Reload the page and sign in."
            );
            return Results.LocalRedirect(
                request.Path == "/" ? "/sign-in" : "/sign-in?back=" + Uri.EscapeDataString(request.Address)
            );
        }

        if (request.IsPost)
        {
            await ReadFormAsync(request, isFile: page.IsFragment);
        }

        await page.OpenAsync();
        if (request.IsPost && page.Answer is null)
        {
            await request.AttemptAsync(() => page.ActAsync(request.Typed(HiddenFields.Action) ?? ""));
        }

        if (page.Answer is null)
        {
            await page.LoadAsync();
        }

        return page.Answer;
    }

    /// <param name="isFile">The body is then the file, the fields are in the address, and the token is in a header.</param>
    private static async Task ReadFormAsync(PageRequest request, bool isFile)
    {
        var sent = request.Http.Request;
        if (
            !isFile
            && sent.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase)
                == true
        )
        {
            request.Posted = await sent.ReadFormAsync(
                new FormOptions { ValueCountLimit = 300, ValueLengthLimit = 10_000 },
                request.Cancellation
            );
        }

        Refusal.Unless(
            request.Cookies.PassesCsrfCheck(
                isFile ? sent.Headers["X-Form-Token"] : request.Posted?[HiddenFields.Token]
            ),
            StatusCodes.Status400BadRequest,
            "This form is from an earlier session or another site, so nothing was changed. Go back, reload the page and send it again."
        );
    }

    private static async Task<IResult> RenderAsync(PageRequest request, WebPage page)
    {
        request.Notices.InsertRange(0, request.Cookies.TakeNotices());
        await using var renderer = new HtmlRenderer(
            request.Http.RequestServices,
            request.Context.Service<ILoggerFactory>()
        );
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
