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
/// The systems that count for one year, and the groups of them that may be published. Every group that any query could ask for goes
/// through one audit in one fixed order, so that the answers are safe together, not only each alone.
/// </summary>
public sealed class Cohort
{
    /// <summary>In a larger cohort, searching for the sake of a filtered table's smallest groups would take seconds.</summary>
    private const int MaxSearchedSystems = 1000;

    private readonly List<SystemYear> systems;
    private readonly DisclosureAudit audit;
    private readonly List<(SizeCell Cell, int[] Members)> grid;
    private readonly Dictionary<Selection, int[]?> decided = [];
    private readonly IEnumerator<Selection> undecided = Selection.All().GetEnumerator();

    /// <param name="year">One for each system, always in the same order.</param>
    public Cohort(IEnumerable<SystemYear> year)
    {
        systems = RuleOfTen.Countable(year);
        audit = new DisclosureAudit(systems.Count);
        Members(new Selection(IsFine: true));
        grid = Members(default) is null ? [] : SizeGrid.Of(systems, audit);
    }

    /// <summary>The years that have ten systems, in order.</summary>
    public static List<int> Years(IEnumerable<YearShares> years) =>
        [
            .. years
                .CountBy(system => system.Year)
                .Where(year => year.Value >= RuleOfTen.MinSystems)
                .Select(year => year.Key)
                .Order(),
        ];

    /// <summary>Of those, the latest that has the most systems; null if there is none.</summary>
    public static int? FullestYear(IReadOnlyList<YearShares> years) =>
        Years(years).OrderBy(year => years.Count(system => system.Year == year)).Cast<int?>().LastOrDefault();

    /// <param name="isFine">Only the systems with interval readings. It cannot go with two bins.</param>
    /// <returns>Null if they are suppressed.</returns>
    public IReadOnlyList<SystemYear>? Systems(bool isFine, Bin? filter = null) =>
        At(Members(new Selection(isFine, filter)));

    /// <summary>The whole, then each dimension's bins, and the suppressed ones of a dimension pooled as <c>other</c>.</summary>
    internal IEnumerable<Group> Groups(bool isFine, Bin? filter)
    {
        var whole = Members(new Selection(isFine, filter));
        yield return new Group(Dimension.All, "all", At(whole));
        foreach (var (cell, members) in isFine || filter is not null ? [] : grid)
        {
            yield return new Group(Dimension.Size, SizeGrid.NameOf(cell), At(members), cell);
        }

        foreach (
            var dimension in Bin.All.Where(bin => bin.Dimension != filter?.Dimension).GroupBy(bin => bin.Dimension)
        )
        {
            var bins = dimension
                .Select(bin => (bin.Name, Members: whole is null ? null : Members(Selection.Of(isFine, filter, bin))))
                .ToList();
            foreach (var (name, members) in bins)
            {
                yield return new Group(dimension.Key, name, At(members));
            }

            // The rest follows from the whole and the published bins, so the audit has held it to ten as well.
            if (
                whole?.Except(bins.SelectMany(bin => bin.Members ?? [])).ToArray() is [_, ..] rest
                && rest.Length < whole.Length
            )
            {
                yield return new Group(dimension.Key, "other", At(rest));
            }
        }
    }

    private SystemYear[]? At(int[]? members) =>
        members is null ? null : Array.ConvertAll(members, member => systems[member]);

    private int[]? Members(Selection wanted)
    {
        while (!decided.ContainsKey(wanted) && undecided.MoveNext())
        {
            var next = undecided.Current;
            int[] members = [.. Enumerable.Range(0, systems.Count).Where(member => next.Holds(systems[member]))];
            decided[next] = audit.TryPublish(
                members,
                isCautious: next.Second is not null && systems.Count > MaxSearchedSystems
            )
                ? members
                : null;
        }

        return decided[wanted];
    }

    private readonly record struct Selection(bool IsFine, Bin? First = null, Bin? Second = null)
    {
        public static Selection Of(bool isFine, Bin? filter, Bin bin) =>
            filter is null ? new(isFine, bin)
            : filter.Dimension < bin.Dimension ? new(isFine, filter, bin)
            : new(isFine, bin, filter);

        public static IEnumerable<Selection> All() =>
            [
                new(false),
                new(true),
                .. Bin.All.Select(bin => new Selection(false, bin)),
                .. Bin.All.Select(bin => new Selection(true, bin)),
                .. from first in Bin.All
                from second in Bin.All
                where first.Dimension < second.Dimension
                select new Selection(false, first, second),
            ];

        public bool Holds(SystemYear system) =>
            (system.HasIntervals || !IsFine)
            && First?.Holds(system.Traits) != false
            && Second?.Holds(system.Traits) != false;
    }
}
