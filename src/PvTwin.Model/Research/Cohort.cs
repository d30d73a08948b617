namespace PvTwin.Model.Research;

/// <summary>Some systems of a cohort, under the name that a table gives them.</summary>
/// <param name="Systems">Null if the group is suppressed.</param>
internal sealed record Group(
    Dimension Dimension,
    string Name,
    IReadOnlyList<SystemYear>? Systems,
    SizeCell? Size = null
);

/// <summary>
/// The systems that count for one year, and the groups of them that may be published. Every group that any query could
/// ask for goes through one audit in one fixed order, so that the answers are safe together, not only each alone.
/// </summary>
public sealed class Cohort
{
    /// <summary>
    /// In a larger cohort, the groups of filtered tables are audited cautiously, as a full search would take seconds.
    /// </summary>
    private const int MaxSearchedSystems = 1000;

    private readonly List<SystemYear> systems;
    private readonly DisclosureAudit audit;
    private readonly List<FilledCell> sizeGrid;

    /// <summary>The members of each selection that has been audited; null for one that is suppressed.</summary>
    private readonly Dictionary<Selection, int[]?> decided = [];
    private readonly Queue<Selection> undecided = new(Selection.InAuditOrder());

    /// <param name="year">One for each system, always in the same order.</param>
    public Cohort(IEnumerable<SystemYear> year)
    {
        systems = RuleOfTen.Countable(year);
        audit = new DisclosureAudit(systems.Count);

        // In the audit's order, the size grid comes after the two whole groups and before any bin.
        DecideUpTo(Selection.AllWithIntervals);
        sizeGrid = MembersOf(Selection.All) is null ? [] : SizeGrid.Of(systems, audit);
    }

    /// <summary>The years that have ten systems, in order.</summary>
    public static List<int> Years(IEnumerable<YearShares> years)
    {
        var systemsByYear = years.CountBy(system => system.Year);
        var largeEnough = systemsByYear.Where(year => year.Value >= RuleOfTen.MinSystems);
        return [.. largeEnough.Select(year => year.Key).Order()];
    }

    /// <summary>The year with the most systems, or the latest of several; null if no year has ten systems.</summary>
    public static int? FullestYear(IReadOnlyList<YearShares> years)
    {
        var fullestLast = Years(years).OrderBy(year => years.Count(system => system.Year == year)).ToList();
        return fullestLast.Count > 0 ? fullestLast[^1] : null;
    }

    /// <param name="isFine">Only the systems with interval readings.</param>
    /// <returns>Null if they are suppressed.</returns>
    public IReadOnlyList<SystemYear>? Systems(bool isFine, Bin? filter = null) =>
        SystemsAt(MembersOf(new Selection(isFine, filter)));

    /// <summary>The whole, the cells of the size grid, and then the groups of each dimension.</summary>
    /// <param name="isFine">Only the systems with interval readings. It cannot go with a filter.</param>
    internal IEnumerable<Group> Groups(bool isFine, Bin? filter)
    {
        var whole = new Selection(isFine, filter);
        yield return new Group(Dimension.All, "all", SystemsAt(MembersOf(whole)));

        if (whole == Selection.All)
        {
            foreach (var (cell, members) in sizeGrid)
            {
                yield return new Group(Dimension.Size, SizeGrid.NameOf(cell), SystemsAt(members), cell);
            }
        }

        var dimensions = Bin.All.Where(bin => bin.Dimension != filter?.Dimension).GroupBy(bin => bin.Dimension);
        foreach (var group in dimensions.SelectMany(bins => GroupsAlong(bins, whole)))
        {
            yield return group;
        }
    }

    /// <summary>Each bin of one dimension, and then its suppressed bins pooled as <c>other</c>.</summary>
    private IEnumerable<Group> GroupsAlong(IGrouping<Dimension, Bin> bins, Selection whole)
    {
        var allMembers = MembersOf(whole);
        List<int> publishedMembers = [];
        foreach (var bin in bins)
        {
            var members = allMembers is null ? null : MembersOf(whole.NarrowedTo(bin));
            publishedMembers.AddRange(members ?? []);
            yield return new Group(bins.Key, bin.Name, SystemsAt(members));
        }

        // The rest follows from the whole and the published bins, so the audit has held it to ten as well.
        int[] rest = [.. (allMembers ?? []).Except(publishedMembers)];
        if (rest.Length > 0 && publishedMembers.Count > 0)
        {
            yield return new Group(bins.Key, "other", SystemsAt(rest));
        }
    }

    private SystemYear[]? SystemsAt(int[]? members) =>
        members is null ? null : Array.ConvertAll(members, member => systems[member]);

    /// <returns>Indices into the cohort; null if the selection is suppressed.</returns>
    private int[]? MembersOf(Selection selection)
    {
        DecideUpTo(selection);
        return decided[selection];
    }

    /// <summary>Audits this selection, after all that come before it in the fixed order.</summary>
    private void DecideUpTo(Selection wanted)
    {
        while (!decided.ContainsKey(wanted) && undecided.TryDequeue(out var next))
        {
            var members = Enumerable.Range(0, systems.Count).Where(index => next.Holds(systems[index])).ToArray();
            var isCautious = next.HasTwoBins && systems.Count > MaxSearchedSystems;
            decided[next] = audit.TryPublish(members, isCautious) ? members : null;
        }
    }
}
