using Marten;
using Marten.Linq.MatchesSql;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>What an account may do with a system. Each includes those before it.</summary>
public enum Privilege
{
    Read,
    Manage,

    /// <summary>Also share it, hand it over, export it and erase it.</summary>
    Own,
}

/// <summary>
/// Those who hold one of some relations to a system. Each relation is defined once, with its column, and is asked in
/// C#, in LINQ or in SQL. A caller acts as a set of principals, and belongs to an audience if any of them does.
/// </summary>
internal sealed class Audience
{
    private static readonly Relation Owner = new(system => [system.OwnerId], "owner_id = any({0})");
    private static readonly Relation Reader = new(system => system.ReaderIds, "reader_ids && {0}");
    private static readonly Relation Researcher = new(system => system.ResearcherIds, "researcher_ids && {0}");

    /// <summary>It has no column, as no list is filtered by it.</summary>
    private static readonly Relation Manager = new(system => system.HoldersOf(AccessLevel.Manage), Condition: null);

    private readonly Relation[] relations;

    private Audience(params Relation[] relations) => this.relations = relations;

    public static Audience Owners { get; } = new(Owner);

    public static Audience Managers { get; } = new(Owner, Manager);

    public static Audience Readers { get; } = new(Owner, Reader);

    /// <summary>They may count the system in research, which does not let them read it.</summary>
    public static Audience Researchers { get; } = new(Researcher);

    public static Audience Everyone { get; } = new(Owner, Reader, Researcher);

    public IEnumerable<Guid> Of(SystemRecord system) => relations.SelectMany(relation => relation.Holders(system));

    public bool Includes(SystemRecord system, Guid[] principals) => Of(system).Any(principals.Contains);

    /// <summary>The systems to whose audience one of the principals belongs.</summary>
    public IQueryable<SystemRecord> Systems(IQuerySession session, Guid[] principals)
    {
        // Marten calls the table "d", and takes one value for each question mark.
        var condition = Sql("d", "?");
        var values = Array.ConvertAll(relations, object (_) => principals);
        return session.Query<SystemRecord>().Where(system => system.MatchesSql(condition, values));
    }

    /// <param name="table">The alias of the systems' table.</param>
    /// <param name="principals">The placeholder of an array of ids.</param>
    public string Sql(string table, string principals)
    {
        var conditions = relations.Select(relation => relation.Sql(table, principals));
        return $"({string.Join(" or ", conditions)})";
    }

    /// <param name="Condition">On a column of the systems' table. <c>{0}</c> stands for the principals.</param>
    private sealed record Relation(Func<SystemRecord, IEnumerable<Guid>> Holders, string? Condition)
    {
        public string Sql(string table, string principals)
        {
            var condition = Condition ?? throw new NotSupportedException("This relation has no column.");
            return $"{table}.{condition.Replace("{0}", principals, StringComparison.Ordinal)}";
        }
    }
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

    /// <summary>A system that the caller may not read gets the same answer as one that does not exist.</summary>
    /// <exception cref="RefusalException">404 for those; 403 if the caller may read it but needs more.</exception>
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
