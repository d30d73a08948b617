using System.Security.Claims;
using PvTwin.Core;
using PvTwin.Core.Http;

namespace PvTwin.Identity;

/// <summary>The account behind a request.</summary>
public sealed record Caller(Guid AccountId, Role Role) : IRequestPart<Caller>
{
    internal const string PushClaim = "pushSystem";

    public Guid KeyId { get; init; }

    /// <summary>As in <see cref="ApiKey.PushSystemId"/>.</summary>
    public Guid? PushSystemId { get; init; }

    /// <summary>All on whose behalf the caller acts. A system can belong, or be granted, to any of them.</summary>
    internal Guid[] PrincipalIds => [AccountId];

    static Task<Caller> IRequestPart<Caller>.ReadAsync(HttpContext context) => Task.FromResult(Of(context.User));

    internal static Caller Of(ClaimsPrincipal user) =>
        new(
            Guid.Parse(user.FindFirstValue(ClaimTypes.NameIdentifier)!),
            Enum.Parse<Role>(user.FindFirstValue(ClaimTypes.Role)!)
        )
        {
            KeyId = Guid.Parse(user.FindFirstValue(ClaimTypes.Name)!),
            PushSystemId = user.FindFirstValue(PushClaim) is { } systemId ? Guid.Parse(systemId) : null,
        };

    /// <summary>The principal's name is the key's id, by which requests are counted.</summary>
    internal static ClaimsPrincipal PrincipalFor(Account account, ApiKey key) =>
        new(
            new ClaimsIdentity(
                [
                    new Claim(ClaimTypes.NameIdentifier, account.Id.ToString()),
                    new Claim(ClaimTypes.Role, account.Role.ToString()),
                    new Claim(ClaimTypes.Name, key.Id.ToString()),
                    .. key.PushSystemId is { } systemId
                        ? [new Claim(PushClaim, systemId.ToString())]
                        : Array.Empty<Claim>(),
                ],
                ApiKeyAuthentication.SchemeName
            )
        );
}

/// <summary>Whoever calls a route that needs no key. A key that is sent must be good, so that a typing error makes no second account.</summary>
/// <param name="Caller">Null without a key.</param>
public sealed record Visitor(Caller? Caller) : IRequestPart<Visitor>
{
    static Task<Visitor> IRequestPart<Visitor>.ReadAsync(HttpContext context)
    {
        var isKnown = context.User.Identity?.IsAuthenticated == true;
        Refusal.Unless(
            isKnown || context.Request.Headers.Authorization.Count == 0,
            StatusCodes.Status401Unauthorized,
            "The key is unknown or revoked. Send a valid one, or none."
        );
        PushKeys.Refuse(context.User);
        return Task.FromResult(new Visitor(isKnown ? Caller.Of(context.User) : null));
    }
}
