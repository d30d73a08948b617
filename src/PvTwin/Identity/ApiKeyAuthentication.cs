using Microsoft.AspNetCore.Authentication;

namespace PvTwin.Identity;

/// <summary>Finds the caller of a request by its header <c>Authorization: Bearer KEY</c>.</summary>
/// <remarks>
/// The query that looks up the key also preloads the <see cref="RouteDocument"/>, which saves the endpoint a round trip
/// to the database. That document is left among the request's features; the endpoint checks who may see it.
/// </remarks>
internal sealed class ApiKeyAuthentication(Principals principals, RouteDocument routeDocument) : IAuthenticationHandler
{
    public const string SchemeName = "Bearer";

    private HttpContext context = null!;
    private Task<AuthenticateResult>? result;

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        this.context = context;
        return Task.CompletedTask;
    }

    public Task<AuthenticateResult> AuthenticateAsync() => result ??= AuthenticateAndPreloadAsync();

    public Task ChallengeAsync(AuthenticationProperties? properties)
    {
        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        context.Response.Headers.WWWAuthenticate = SchemeName;
        return Task.CompletedTask;
    }

    public Task ForbidAsync(AuthenticationProperties? properties)
    {
        // A push key gets a refusal of its own. Any other caller lacks the role, which the bare 403 is taken to mean.
        PushKeys.ThrowIfPushKey(context.User);
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    private async Task<AuthenticateResult> AuthenticateAndPreloadAsync()
    {
        var header = context.Request.Headers.Authorization.ToString();
        if (!header.StartsWith(SchemeName + " ", StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        var secret = header[SchemeName.Length..].Trim();
        var documentId = RouteDocument.IdIn(context);
        var holder = await principals.FindAsync(ApiKey.Hash(secret), documentId, context.RequestAborted);
        if (holder is null)
        {
            return AuthenticateResult.NoResult();
        }

        context.Features[routeDocument.Type] = holder.RouteDocument;
        return AuthenticateResult.Success(new AuthenticationTicket(holder.Principal, SchemeName));
    }
}
