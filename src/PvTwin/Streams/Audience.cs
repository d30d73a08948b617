using Marten;
using Marten.Linq.MatchesSql;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>
/// The accounts that stand in certain relations to a system, such as its owner and its readers. Each relation is
/// defined once, and can be tested in C#, in LINQ or in SQL. A caller acts for a set of accounts, its principals, and
/// belongs to an audience if any of them does.
/// </summary>
internal sealed class Audience
{
    private static readonly Relation Owner = new(system => [system.OwnerId], "owner_id = any({0})");
    private static readonly Relation Reader = new(system => system.ReaderIds, "reader_ids && {0}");
    private static readonly Relation Researcher = new(system => system.ResearcherIds, "researcher_ids && {0}");

    /// <summary>Managers have no column, as no list is filtered by them.</summary>
    private static readonly Relation Manager = new(system => system.HoldersOf(AccessLevel.Manage), Condition: null);

    private readonly Relation[] relations;

    private Audience(params Relation[] relations) => this.relations = relations;

    public static Audience Owners { get; } = new(Owner);

    public static Audience Managers { get; } = new(Owner, Manager);

    public static Audience Readers { get; } = new(Owner, Reader);

    /// <summary>The accounts that may count the system in research, which does not let them read it.</summary>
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

    /// <summary>An SQL condition that holds where one of the principals belongs to the audience.</summary>
    /// <param name="table">The alias of the systems' table.</param>
    /// <param name="principals">The placeholder of an array of ids.</param>
    public string Sql(string table, string principals)
    {
        var conditions = relations.Select(relation => relation.Sql(table, principals));
        return $"({string.Join(" or ", conditions)})";
    }

    /// <param name="Condition">SQL on a column of the systems' table. <c>{0}</c> stands for the principals.</param>
    private sealed record Relation(Func<SystemRecord, IEnumerable<Guid>> Holders, string? Condition)
    {
        public string Sql(string table, string principals)
        {
            var condition = Condition ?? throw new NotSupportedException("This relation has no column.");
            return $"{table}.{condition.Replace("{0}", principals, StringComparison.Ordinal)}";
        }
    }
}
