using PvTwin.Core;
using PvTwin.Core.Http;

namespace PvTwin.Identity;

/// <summary>
/// Whoever calls a route that needs no key. A key that is sent all the same must be valid, so that a typing error
/// does not open a second account.
/// </summary>
/// <param name="Caller">Null without a key.</param>
public sealed record Visitor(Caller? Caller) : IRequestPart<Visitor>
{
    static Task<Visitor> IRequestPart<Visitor>.ReadAsync(HttpContext context) => Task.FromResult(Of(context));

    private static Visitor Of(HttpContext context)
    {
        if (context.User.Identity?.IsAuthenticated == true)
        {
            PushKeys.ThrowIfPushKey(context.User);
            return new Visitor(Caller.Of(context.User));
        }

        var hasSentKey = context.Request.Headers.Authorization.Count > 0;
        if (hasSentKey)
        {
            throw new RefusalException(StatusCodes.Status401Unauthorized, KeyMessages.UnknownKeyOnOpenRoute());
        }

        return new Visitor(Caller: null);
    }
}
