using Marten;
using PvTwin.Core;
using PvTwin.Identity;

namespace PvTwin.Streams;

/// <summary>What an account may do with a system. Each includes those before it.</summary>
public enum Privilege
{
    Read,
    Manage,

    /// <summary>Also share it, hand it over, export it and erase it.</summary>
    Own,
}

/// <summary>Decides what a caller may do with a system.</summary>
internal static class AccessRule
{
    /// <returns>Null for a stranger, for a push key, and for one who may only count the system in research.</returns>
    public static Privilege? PrivilegeOf(this SystemRecord system, Caller caller)
    {
        if (caller.PushSystemId is not null)
        {
            return null;
        }

        if (Audience.Owners.Includes(system, caller.PrincipalIds))
        {
            return Privilege.Own;
        }

        if (Audience.Managers.Includes(system, caller.PrincipalIds))
        {
            return Privilege.Manage;
        }

        return Audience.Readers.Includes(system, caller.PrincipalIds) ? Privilege.Read : null;
    }

    public static IQueryable<SystemRecord> SystemsReadableBy(this IQuerySession session, Caller caller) =>
        Audience.Readers.Systems(session, caller.PrincipalIds);

    /// <summary>
    /// Returns the system if the caller has the privilege, and throws if not. A system that the caller may not read
    /// gets the same answer as one that does not exist.
    /// </summary>
    /// <exception cref="RefusalException">404 if the caller may not read it; 403 if reading is not enough.</exception>
    public static SystemRecord Enforce(SystemRecord? system, Caller caller, Privilege need)
    {
        if (system?.PrivilegeOf(caller) is not { } held)
        {
            throw NotFound();
        }

        if (held < need)
        {
            var reason = need == Privilege.Own ? StreamMessages.OwnerOnly() : StreamMessages.ReadOnly();
            throw new RefusalException(StatusCodes.Status403Forbidden, reason);
        }

        return system;
    }

    public static RefusalException NotFound() => new(StatusCodes.Status404NotFound, StreamMessages.NoSuchSystem());
}
