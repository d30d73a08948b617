using System.Net;
using System.Net.Http.Headers;
using PvTwin.Core.Http;
using PvTwin.Model;

namespace PvTwin.Sources;

/// <summary>
/// Adds the credentials to each request for a source, and lets through only successful answers of a bounded size.
/// </summary>
/// <param name="credentials">The value of the Authorization header; null for none.</param>
internal sealed class SourceGate(string? credentials, HttpMessageHandler inner) : DelegatingHandler(inner)
{
    private const int MaxAnswerBytes = 64 * BodyBytes.Megabyte;

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        request.Headers.Authorization = Authorization();
        var answer = await base.SendAsync(request, cancellationToken);
        if (!answer.IsSuccessStatusCode)
        {
            answer.Dispose();
            throw FailureFor(answer.StatusCode);
        }

        await answer.Content.LoadIntoBufferAsync(MaxAnswerBytes, cancellationToken);
        return answer;
    }

    private static InvalidInputException FailureFor(HttpStatusCode status)
    {
        var reason = status is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden
            ? SourceMessages.CredentialsRefused((int)status)
            : SourceMessages.RequestRefused((int)status);
        return InvalidInputException.ForWhole(reason);
    }

    private AuthenticationHeaderValue? Authorization()
    {
        if (credentials is null)
        {
            return null;
        }

        var space = credentials.IndexOf(' ');
        return new AuthenticationHeaderValue(scheme: credentials[..space], parameter: credentials[(space + 1)..]);
    }
}
