using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using PvTwin.Model;

namespace PvTwin.Core.Http;

/// <summary>An error, as in RFC 9457.</summary>
public sealed class Problem : ProblemDetails
{
    /// <summary>The JSON field or query parameter at fault.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Field { get; init; }

    /// <summary>The line of the file at fault, counted from 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Line { get; init; }
}

/// <summary>Turns every refusal and fault into a <see cref="Problem"/>.</summary>
internal sealed partial class Problems(RequestDelegate next, ILogger<Problems> log)
{
    public const string ContentType = "application/problem+json";

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                await WriteAsync(context, new Problem { Status = status, Detail = Explain(status) });
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            context.Abort();
        }
        catch (Exception fault) when (!context.Response.HasStarted)
        {
            context.Response.Headers.Location = default;
            await WriteAsync(context, Describe(fault));
        }
    }

    private Problem Describe(Exception fault)
    {
        switch (fault)
        {
            case InvalidInputException input:
                return new()
                {
                    Status = StatusCodes.Status400BadRequest,
                    Detail = input.Message,
                    Field = input.Field,
                    Line = input.Line,
                };
            case RefusalException refusal:
                return new() { Status = refusal.Status, Detail = refusal.Message };
            case SetupException setup:
                return new() { Status = StatusCodes.Status501NotImplemented, Detail = setup.Message };
            case BadHttpRequestException request:
                return new() { Status = request.StatusCode, Detail = request.Message };
            case var _ when Outage.Caused(fault):
                LogOutage(fault.GetBaseException().Message);
                return new()
                {
                    Status = StatusCodes.Status503ServiceUnavailable,
                    Detail = "The database is not answering. Try again shortly.",
                };
            default:
                LogFault(fault);
                return new()
                {
                    Status = StatusCodes.Status500InternalServerError,
                    Detail = "This is a fault in PvTwin. The service's log has more.",
                };
        }
    }

    private static string? Explain(int status) =>
        status switch
        {
            StatusCodes.Status401Unauthorized => "Send a valid API key in the header 'Authorization: Bearer KEY'.",
            StatusCodes.Status403Forbidden => "This account's role may not use this route.",
            StatusCodes.Status404NotFound => "There is no such route. /openapi/v1.json lists them.",
            StatusCodes.Status405MethodNotAllowed =>
                "The route does not take this method. The Allow header lists those it does.",
            StatusCodes.Status429TooManyRequests => "Too many requests at once. Wait a second and try again.",
            _ => null,
        };

    private static Task WriteAsync(HttpContext context, Problem problem)
    {
        context.Response.StatusCode = problem.Status!.Value;
        (problem.Type, problem.Title) = ("about:blank", ReasonPhrases.GetReasonPhrase(context.Response.StatusCode));
        if (problem.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            context.Response.Headers.RetryAfter = "1";
        }

        return context.Response.WriteAsJsonAsync(problem, options: null, ContentType);
    }

    [LoggerMessage(LogLevel.Warning, "The database is not answering: {Reason}")]
    private partial void LogOutage(string reason);

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private partial void LogFault(Exception fault);
}
