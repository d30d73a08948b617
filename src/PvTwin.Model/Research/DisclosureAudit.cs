namespace PvTwin.Model.Research;

/// <summary>
/// Decides, group by group, what may be published about a cohort. A group passes only if afterwards no sum or
/// difference of published totals, with any weights, is the total of fewer than <see cref="RuleOfTen.MinSystems"/>
/// systems. PvTwin's own method.
/// </summary>
/// <remarks>
/// A group is a vector with a 1 for each member and a 0 for every other system. A reader can work out the total of any
/// set whose vector lies in the span of the published groups. The audit keeps an orthonormal basis of that span, and
/// lets <see cref="SmallSetSearch"/> look for a small set in it whenever the span would grow.
/// </remarks>
/// <param name="systems">The size of the cohort.</param>
internal sealed class DisclosureAudit(int systems)
{
    private readonly List<double[]> basis = [];
    private readonly List<int[]> published = [];

    /// <summary>The diagonal of the projection onto the span. At 1, a system's own value could be worked out.</summary>
    private double[] leverages = new double[systems];

    /// <summary>Publishes the group if that is safe together with all that was published before.</summary>
    /// <param name="members">Indices into the cohort.</param>
    /// <param name="isCautious">Refuses, without a search, any group that would make later searches longer.</param>
    public bool TryPublish(int[] members, bool isCautious = false)
    {
        if (members.Length < RuleOfTen.MinSystems)
        {
            return false;
        }

        var group = VectorOf(members);
        if (NewDirectionOf(group, members) is { } direction)
        {
            var isNearRepeat = published.Exists(other => DiffersByAFew(group, members.Length, other));
            if (isNearRepeat || !TryExtendSpan(direction, isCautious))
            {
                return false;
            }
        }

        published.Add(members);
        return true;
    }

    private double[] VectorOf(int[] members)
    {
        var group = new double[systems];
        foreach (var member in members)
        {
            group[member] = 1;
        }

        return group;
    }

    /// <summary>
    /// One step of Gram–Schmidt: the part of the group that lies outside the span, scaled to length 1.
    /// </summary>
    /// <returns>Null if the group's total follows from what is published, so that it tells nothing new.</returns>
    private double[]? NewDirectionOf(double[] group, int[] members)
    {
        var remainder = (double[])group.Clone();
        foreach (var direction in basis)
        {
            Vectors.AddScaled(remainder, -Vectors.SumAt(direction, members), direction);
        }

        // The remainder is orthogonal to what was taken off, so its product with the group is its squared length.
        var length = Math.Sqrt(Math.Max(0, Vectors.SumAt(remainder, members)));
        var isNew = length * length > SmallSetSearch.Tolerance;
        return isNew ? Array.ConvertAll(remainder, value => value / length) : null;
    }

    /// <summary>
    /// Whether a group is the same as another, or as the other's complement, but for a few systems. The difference of
    /// their totals would tell how those few compare.
    /// </summary>
    private bool DiffersByAFew(double[] group, int size, int[] other)
    {
        var isNearInSize = Math.Abs(size - other.Length) < RuleOfTen.MinSystems;
        var isNearComplementInSize = Math.Abs(systems - size - other.Length) < RuleOfTen.MinSystems;
        if (!isNearInSize && !isNearComplementInSize)
        {
            return false;
        }

        var inBoth = (int)Vectors.SumAt(group, other);
        var inOnlyOne = size + other.Length - (2 * inBoth);
        return RuleOfTen.IsAFew(Math.Min(inOnlyOne, systems - inOnlyOne));
    }

    /// <summary>Adds the direction to the basis, unless the larger span would give away a small set.</summary>
    private bool TryExtendSpan(double[] direction, bool isCautious)
    {
        var newLeverages = new double[systems];
        for (var system = 0; system < systems; system++)
        {
            newLeverages[system] = leverages[system] + (direction[system] * direction[system]);
        }

        if (isCautious && ExposesAnotherSystem(newLeverages))
        {
            return false;
        }

        if (new SmallSetSearch([.. basis, direction], newLeverages).FindsSmallSet())
        {
            return false;
        }

        basis.Add(direction);
        leverages = newLeverages;
        return true;
    }

    private bool ExposesAnotherSystem(double[] newLeverages) =>
        Enumerable
            .Range(0, systems)
            .Any(system =>
                SmallSetSearch.IsExposed(newLeverages[system]) && !SmallSetSearch.IsExposed(leverages[system])
            );
}
