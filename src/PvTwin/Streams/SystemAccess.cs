using Marten;
using PvTwin.Core;
using PvTwin.Identity;

namespace PvTwin.Streams;

/// <summary>Loads the system that a request is about.</summary>
internal static class SystemAccess
{
    /// <summary>Loads a system, and refuses a caller who lacks the privilege.</summary>
    /// <exception cref="RefusalException">As for <see cref="AccessRule.Enforce"/>.</exception>
    public static async Task<SystemRecord> LoadAsync(Caller caller, Guid id, Privilege need, OperationContext context)
    {
        var system = await context.Session.LoadAsync<SystemRecord>(id, context.Cancellation);
        return AccessRule.Enforce(system, caller, need);
    }

    /// <summary>The system that the route names, whoever asks; null if there is none.</summary>
    public static async Task<SystemRecord?> InRouteAsync(HttpContext http)
    {
        if (http.Features.Get<SystemRecord>() is { } fetchedWithKey)
        {
            return fetchedWithKey;
        }

        if (RouteDocument.IdIn(http) is not { } id)
        {
            return null;
        }

        await using var session = http.RequestServices.GetRequiredService<IDocumentStore>().QuerySession();
        return await session.LoadAsync<SystemRecord>(id, http.RequestAborted);
    }
}
