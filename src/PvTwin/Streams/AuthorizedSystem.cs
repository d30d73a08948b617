using PvTwin.Core.Http;
using PvTwin.Identity;

namespace PvTwin.Streams;

/// <summary>
/// A system with the caller who asks for it. An operation states the access that it needs by the subtype that it takes,
/// and none can be made without passing the <see cref="AccessRule"/>.
/// </summary>
public abstract class AuthorizedSystem
{
    private protected AuthorizedSystem(SystemRecord? system, Caller caller, Privilege need)
    {
        System = AccessRule.Enforce(system, caller, need);
        Caller = caller;
        Need = need;
    }

    public SystemRecord System { get; }

    public Caller Caller { get; }

    internal Privilege Need { get; }

    internal bool IsOwner => System.PrivilegeOf(Caller) == Privilege.Own;
}

/// <summary>A system that the caller may read.</summary>
public sealed class Readable(SystemRecord? system, Caller caller)
    : AuthorizedSystem(system, caller, Privilege.Read),
        IRequestPart<Readable>
{
    static async Task<Readable> IRequestPart<Readable>.ReadAsync(HttpContext http) =>
        new(await SystemAccess.InRouteAsync(http), Caller.Of(http.User));
}

/// <summary>A system to whose stream the caller may add.</summary>
public sealed class Manageable(SystemRecord? system, Caller caller)
    : AuthorizedSystem(system, caller, Privilege.Manage),
        IRequestPart<Manageable>
{
    static async Task<Manageable> IRequestPart<Manageable>.ReadAsync(HttpContext http) =>
        new(await SystemAccess.InRouteAsync(http), Caller.Of(http.User));
}

/// <summary>A system that is the caller's own.</summary>
public sealed class Owned(SystemRecord? system, Caller caller)
    : AuthorizedSystem(system, caller, Privilege.Own),
        IRequestPart<Owned>
{
    static async Task<Owned> IRequestPart<Owned>.ReadAsync(HttpContext http) =>
        new(await SystemAccess.InRouteAsync(http), Caller.Of(http.User));
}

/// <summary>
/// A system to which the caller may push readings. This is the only access for which the system's push key has the
/// rights of its account.
/// </summary>
public sealed class Pushable(SystemRecord? system, Caller caller)
    : AuthorizedSystem(system, AccountBehind(caller, system), Privilege.Manage),
        IRequestPart<Pushable>
{
    static async Task<Pushable> IRequestPart<Pushable>.ReadAsync(HttpContext http) =>
        new(await SystemAccess.InRouteAsync(http), Caller.Of(http.User));

    private static Caller AccountBehind(Caller caller, SystemRecord? system) =>
        caller.PushSystemId == system?.Id ? caller with { PushSystemId = null } : caller;
}
