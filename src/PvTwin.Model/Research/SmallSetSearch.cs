namespace PvTwin.Model.Research;

/// <summary>
/// Looks, by branch and bound, for a set of fewer than <see cref="RuleOfTen.MinSystems"/> systems whose total follows
/// from the published ones. A search that runs out of steps counts as a find, so that in doubt a group is suppressed.
/// </summary>
/// <remarks>
/// Let H be the projection onto the span of the published groups, and t the vector of a set. The set lies in the span
/// if its gap, the squared distance tᵀt − tᵀHt, is zero. Its leverages, the diagonal entries of H, then sum to at least
/// 1, so a set of up to nine holds a system with a leverage of at least 1/9. The search starts from these exposed
/// systems alone, and a large cohort has hardly any.
/// </remarks>
/// <param name="basis">An orthonormal basis of the span.</param>
/// <param name="leverages">The diagonal of H.</param>
internal sealed class SmallSetSearch(double[][] basis, double[] leverages)
{
    /// <summary>What rounding may leave of a zero.</summary>
    public const double Tolerance = 1e-7;

    private const int MaxSetSize = RuleOfTen.MinSystems - 1;
    private const double MinExposedLeverage = (1.0 / MaxSetSize) - Tolerance;
    private const int MaxSteps = 20_000;

    /// <summary>A step takes time in proportion to the cohort, so a large cohort gets fewer.</summary>
    private const int MaxStepsTimesSystems = 3_000_000;

    /// <summary>The systems that are in the set, or with which the current branch has been searched already.</summary>
    private readonly bool[] isTaken = new bool[leverages.Length];
    private readonly Dictionary<int, double[]> projectionRows = [];
    private int stepsLeft = Math.Min(MaxSteps, MaxStepsTimesSystems / leverages.Length);

    public static bool IsExposed(double leverage) => leverage >= MinExposedLeverage;

    public bool FindsSmallSet()
    {
        for (var first = 0; first < leverages.Length; first++)
        {
            if (!IsExposed(leverages[first]))
            {
                continue;
            }

            isTaken[first] = true;
            if (CanComplete(ProjectionRow(first), gap: 1 - leverages[first], room: MaxSetSize - 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The bound: whether the best of the candidates that are left could still close the gap.</summary>
    private static bool CouldCloseGap(IEnumerable<int> bestFirst, double[] projected, double gap, int room) =>
        bestFirst.Take(room).Sum(system => projected[system]) >= gap - Tolerance;

    /// <summary>Whether adding at most <paramref name="room"/> systems brings the set into the span.</summary>
    /// <param name="projected">
    /// Ht for the set so far. Over the systems that complete the set, it sums to the gap.
    /// </param>
    private bool CanComplete(double[] projected, double gap, int room)
    {
        if (gap < Tolerance)
        {
            return true;
        }

        stepsLeft--;
        if (stepsLeft < 0)
        {
            return true;
        }

        if (room == 0)
        {
            return false;
        }

        var candidates = CandidatesBestFirst(projected);
        var tried = 0;
        while (tried < candidates.Count && CouldCloseGap(candidates.Skip(tried), projected, gap, room))
        {
            if (CanCompleteWith(candidates[tried], projected, gap, room))
            {
                return true;
            }

            tried++;
        }

        foreach (var system in candidates.Take(tried))
        {
            isTaken[system] = false;
        }

        return false;
    }

    /// <summary>The system stays taken afterwards, so that the branches beside this one do not try it again.</summary>
    private bool CanCompleteWith(int system, double[] projected, double gap, int room)
    {
        isTaken[system] = true;

        var newProjected = (double[])projected.Clone();
        Vectors.AddScaled(newProjected, factor: 1, ProjectionRow(system));
        var newGap = gap + 1 - leverages[system] - (2 * projected[system]);
        return CanComplete(newProjected, newGap, room - 1);
    }

    private List<int> CandidatesBestFirst(double[] projected)
    {
        List<int> candidates = [];
        for (var system = 0; system < projected.Length; system++)
        {
            if (!isTaken[system] && projected[system] > Tolerance)
            {
                candidates.Add(system);
            }
        }

        // Ties go by index, so that the search is the same every time.
        candidates.Sort((a, b) => projected[a] == projected[b] ? a - b : projected[b].CompareTo(projected[a]));
        return candidates;
    }

    /// <summary>One row of H, worked out when it is first needed.</summary>
    private double[] ProjectionRow(int system)
    {
        if (projectionRows.TryGetValue(system, out var known))
        {
            return known;
        }

        var row = new double[leverages.Length];
        foreach (var direction in basis)
        {
            Vectors.AddScaled(row, direction[system], direction);
        }

        projectionRows[system] = row;
        return row;
    }
}
