namespace PvTwin.Model.Research;

/// <summary>A group that a query can ask for: the systems of a cohort that fall into up to two bins.</summary>
/// <param name="NeedsIntervals">Only the systems with interval readings.</param>
/// <param name="Second">Of a later dimension than <paramref name="First"/>, so that a group has one selection.</param>
internal readonly record struct Selection(bool NeedsIntervals, Bin? First = null, Bin? Second = null)
{
    public static Selection All => new(NeedsIntervals: false);

    public static Selection AllWithIntervals => new(NeedsIntervals: true);

    public bool HasTwoBins => Second is not null;

    /// <summary>Every selection, the broadest first. An earlier one has the better chance to be published.</summary>
    public static IEnumerable<Selection> InAuditOrder()
    {
        var pairs =
            from first in Bin.All
            from second in Bin.All
            where first.Dimension < second.Dimension
            select new Selection(NeedsIntervals: false, first, second);

        return
        [
            All,
            AllWithIntervals,
            .. Bin.All.Select(All.NarrowedTo),
            .. Bin.All.Select(AllWithIntervals.NarrowedTo),
            .. pairs,
        ];
    }

    /// <summary>This selection, which has at most one bin, with a bin of another dimension.</summary>
    public Selection NarrowedTo(Bin bin)
    {
        if (First is null)
        {
            return new Selection(NeedsIntervals, bin);
        }

        return First.Dimension < bin.Dimension
            ? new Selection(NeedsIntervals, First, bin)
            : new Selection(NeedsIntervals, bin, First);
    }

    public bool Holds(SystemYear system) =>
        (!NeedsIntervals || system.HasIntervals)
        && (First is null || First.Holds(system.Traits))
        && (Second is null || Second.Holds(system.Traits));
}
