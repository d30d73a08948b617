using Marten;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;

namespace PvTwin.Access;

/// <summary>What an account may do with a system. Each includes those before it.</summary>
public enum Privilege
{
    Read,
    Manage,

    /// <summary>Also share it, hand it over, export it and erase it.</summary>
    Own,
}

/// <summary>The system in the route, if the caller may read it.</summary>
public sealed record Readable(SystemRecord System) : IRequestPart<Readable>
{
    static async Task<Readable> IRequestPart<Readable>.ReadAsync(HttpContext context) =>
        new(await SystemAccess.LoadAsync(context, Privilege.Read));
}

/// <summary>The system in the route, if the caller may manage it or has its push key.</summary>
public record Pushable(SystemRecord System) : IRequestPart<Pushable>
{
    static async Task<Pushable> IRequestPart<Pushable>.ReadAsync(HttpContext context)
    {
        var caller = Caller.Of(context.User);
        var system = await SystemAccess.LoadAsync(
            context,
            Privilege.Manage,
            caller with
            {
                PushSystemId = null,
            },
            caller.PushSystemId
        );
        return new(system);
    }
}

/// <summary>The system in the route, if the caller may add to its stream.</summary>
public record Manageable(SystemRecord System) : Pushable(System), IRequestPart<Manageable>
{
    static async Task<Manageable> IRequestPart<Manageable>.ReadAsync(HttpContext context) =>
        new(await SystemAccess.LoadAsync(context, Privilege.Manage));
}

/// <summary>The system in the route, if it is the caller's own.</summary>
public sealed record Owned(SystemRecord System) : Manageable(System), IRequestPart<Owned>
{
    static async Task<Owned> IRequestPart<Owned>.ReadAsync(HttpContext context) =>
        new(await SystemAccess.LoadAsync(context, Privilege.Own));
}

internal static class SystemAccess
{
    /// <summary>A system that the caller may not read gets the same answer as one that does not exist. So does any, for a push key.</summary>
    /// <exception cref="RefusalException">404 for those; 403 if the caller may read it but needs more.</exception>
    public static async Task<SystemRecord> LoadAsync(
        IQuerySession session,
        Caller caller,
        Guid id,
        Privilege need,
        CancellationToken cancellation = default
    ) => Admit(await session.LoadAsync<SystemRecord>(id, cancellation), caller, need);

    /// <param name="onlyId">The one system that may be meant.</param>
    public static async Task<SystemRecord> LoadAsync(
        HttpContext context,
        Privilege need,
        Caller? caller = null,
        Guid? onlyId = null
    )
    {
        var id = IdInRoute(context) is { } named && named == (onlyId ?? named) ? named : throw NotFound();
        if (context.Features.Get<SystemRecord>() is { } fetchedWithKey)
        {
            return Admit(fetchedWithKey, caller ?? Caller.Of(context.User), need);
        }

        await using var session = context.RequestServices.GetRequiredService<IDocumentStore>().QuerySession();
        return await LoadAsync(session, caller ?? Caller.Of(context.User), id, need, context.RequestAborted);
    }

    public static Guid? IdInRoute(HttpContext context) =>
        Guid.TryParse(context.GetRouteValue("id") as string, out var id) ? id : null;

    /// <returns>Null for a stranger, and for an account that may only count it in research.</returns>
    public static Privilege? PrivilegeOf(this SystemRecord system, Guid accountId) =>
        system.OwnerId == accountId
            ? Privilege.Own
            : system
                .Grants()
                .FirstOrDefault(grant => grant.AccountId == accountId && grant.Access != AccessLevel.Research)
                ?.Access switch
            {
                AccessLevel.Manage => Privilege.Manage,
                AccessLevel.Read => Privilege.Read,
                _ => null,
            };

    public static IQueryable<SystemRecord> SystemsReadableBy(this IQuerySession session, Guid accountId) =>
        session
            .Query<SystemRecord>()
            .Where(system => system.OwnerId == accountId || system.ReaderIds.Contains(accountId));

    public static RefusalException NotFound() =>
        new(
            StatusCodes.Status404NotFound,
            "This account has no system with that id. GET /v1/systems lists its systems."
        );

    private static SystemRecord Admit(SystemRecord? system, Caller caller, Privilege need)
    {
        var held = (caller.PushSystemId is null ? system?.PrivilegeOf(caller.AccountId) : null) ?? throw NotFound();
        Refusal.Unless(
            held >= need,
            StatusCodes.Status403Forbidden,
            need == Privilege.Own
                ? "Only the system's owner may do this."
                : "This account may only read the system. Its owner can grant manage."
        );
        return system!;
    }
}
