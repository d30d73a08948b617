using PvTwin.Core;

namespace PvTwin.Identity;

/// <param name="ErasesSystems">Whether the caller has confirmed that the account's systems go with it.</param>
internal sealed record AccountErasure(Guid AccountId, bool ErasesSystems);

/// <summary>Deletes what a feature holds about an account. A refusal leaves the account as it was.</summary>
internal interface IAccountErasureHook
{
    Task EraseAccountAsync(AccountErasure erasure, OperationContext context);
}

/// <summary>Refuses a push key for a system to which its account may not write.</summary>
internal interface IPushKeyHook
{
    Task CheckPushKeyAsync(Caller caller, Guid systemId, OperationContext context);
}

/// <summary>
/// The document that a route's <c>{id}</c> names. It is fetched with the caller's key, which saves a round trip, and
/// left among the request's features. Who may see it is decided later.
/// </summary>
internal sealed record RouteDocument(Type Type, string Table)
{
    public static Guid? IdIn(HttpContext http) =>
        Guid.TryParse(http.GetRouteValue("id") as string, out var id) ? id : null;
}
