using Marten;
using Microsoft.AspNetCore.Authentication;

namespace PvTwin.Access;

/// <summary>Reads <c>Authorization: Bearer KEY</c>.</summary>
internal sealed class ApiKeyAuthentication(IDocumentStore store, TimeProvider clock) : IAuthenticationHandler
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

        var (principal, system) = await Principals.WithSystemAsync(
            store,
            ApiKey.Hash(header[SchemeName.Length..].Trim()),
            SystemAccess.IdInRoute(context) ?? Guid.Empty,
            clock.GetUtcNow(),
            context.RequestAborted
        );
        context.Features.Set(system);
        return principal is null
            ? AuthenticateResult.NoResult()
            : AuthenticateResult.Success(new AuthenticationTicket(principal, SchemeName));
    }
}
