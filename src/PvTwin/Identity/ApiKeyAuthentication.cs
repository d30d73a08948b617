using Microsoft.AspNetCore.Authentication;

namespace PvTwin.Identity;

/// <summary>Finds the caller of a request by its header <c>Authorization: Bearer KEY</c>.</summary>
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

    public Task<AuthenticateResult> AuthenticateAsync() => result ??= LookUpAsync();

    public Task ChallengeAsync(AuthenticationProperties? properties)
    {
        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        context.Response.Headers.WWWAuthenticate = SchemeName;
        return Task.CompletedTask;
    }

    public Task ForbidAsync(AuthenticationProperties? properties)
    {
        // A push key is told why. Any other caller lacks the role.
        PushKeys.Refuse(context.User);
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    private async Task<AuthenticateResult> LookUpAsync()
    {
        var header = context.Request.Headers.Authorization.ToString();
        if (!header.StartsWith(SchemeName + " ", StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        var hash = ApiKey.Hash(header[SchemeName.Length..].Trim());
        var holder = await principals.FindAsync(hash, RouteDocument.IdIn(context), context.RequestAborted);
        if (holder is null)
        {
            return AuthenticateResult.NoResult();
        }

        context.Features[routeDocument.Type] = holder.RouteDocument;
        return AuthenticateResult.Success(new AuthenticationTicket(holder.Principal, SchemeName));
    }
}
