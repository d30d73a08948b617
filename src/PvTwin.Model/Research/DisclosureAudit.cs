using System.Numerics;

namespace PvTwin.Model.Research;

/// <summary>
/// Decides, group by group, what may be published about a cohort. A group passes only if afterwards no sum or difference of
/// published totals, with any weights, is the total of fewer than <see cref="RuleOfTen.MinSystems"/> systems. PvTwin's own method.
/// </summary>
/// <remarks>
/// A group is a vector of ones and zeros, and a total can be worked out exactly if its vector lies in the span of those published.
/// With H the projection onto that span, a set T lies in it if its gap |T| − 1ᵀH1 is zero. The diagonal of H then sums to at least
/// one over T, so a small set holds a system whose diagonal entry is at least 1/9. The search starts from those systems alone, and
/// a large cohort has next to none.
/// </remarks>
internal sealed class DisclosureAudit(int systems)
{
    private const int LargestSmall = RuleOfTen.MinSystems - 1;
    private const double Tolerance = 1e-7,
        Exposed = (1.0 / LargestSmall) - Tolerance;

    private readonly List<double[]> basis = [];
    private readonly List<int[]> published = [];
    private double[] diagonal = new double[systems];

    /// <param name="members">Places in the cohort.</param>
    /// <param name="isCautious">Refuses without a search whatever would make the search longer.</param>
    public bool TryPublish(int[] members, bool isCautious = false)
    {
        if (members.Length < RuleOfTen.MinSystems)
        {
            return false;
        }

        var news = new double[systems];
        Array.ForEach(members, member => news[member] = 1);
        var isNearRepeat = published.Exists(other => IsNear(members.Length, other, news));
        foreach (var direction in basis)
        {
            AddScaled(news, -SumAt(direction, members), direction);
        }

        // What is left is at right angles to what was taken off, so its product with the group is its squared length.
        var length = Math.Sqrt(Math.Max(0, SumAt(news, members)));
        if (
            length * length > Tolerance
            && (isNearRepeat || !TryExtend(Array.ConvertAll(news, value => value / length), isCautious))
        )
        {
            return false;
        }

        published.Add(members);
        return true;
    }

    private static double SumAt(double[] values, int[] places)
    {
        var sum = 0.0;
        foreach (var place in places)
        {
            sum += values[place];
        }

        return sum;
    }

    private static void AddScaled(double[] sum, double factor, double[] values)
    {
        var at = 0;
        for (; at <= sum.Length - Vector<double>.Count; at += Vector<double>.Count)
        {
            (new Vector<double>(sum, at) + (factor * new Vector<double>(values, at))).CopyTo(sum, at);
        }

        for (; at < sum.Length; at++)
        {
            sum[at] += factor * values[at];
        }
    }

    /// <summary>Two groups that differ by a few systems each way would tell how those few compare.</summary>
    private bool IsNear(int size, int[] other, double[] isMember)
    {
        if (Math.Abs(size - other.Length) > LargestSmall && Math.Abs(systems - size - other.Length) > LargestSmall)
        {
            return false;
        }

        var different = size + other.Length - (2 * SumAt(isMember, other));
        return Math.Min(different, systems - different) is > 0 and <= LargestSmall;
    }

    private bool TryExtend(double[] direction, bool isCautious)
    {
        var before = diagonal;
        diagonal = [.. before.Select((entry, at) => entry + (direction[at] * direction[at]))];
        basis.Add(direction);
        if (
            (isCautious && diagonal.Where((entry, at) => entry >= Exposed && before[at] < Exposed).Any())
            || new Search(this).FindsSmallSet()
        )
        {
            diagonal = before;
            basis.RemoveAt(basis.Count - 1);
            return false;
        }

        return true;
    }

    /// <summary>Branch and bound. One that runs out of steps counts as a find, so doubt suppresses.</summary>
    private sealed class Search(DisclosureAudit audit)
    {
        private readonly double[] diagonal = audit.diagonal;
        private readonly bool[] isTaken = new bool[audit.diagonal.Length];
        private readonly Dictionary<int, double[]> rows = [];
        private int stepsLeft = Math.Min(20_000, 3_000_000 / audit.diagonal.Length);

        public bool FindsSmallSet() =>
            Enumerable
                .Range(0, diagonal.Length)
                .Where(at => diagonal[at] >= Exposed)
                .Any(first =>
                {
                    isTaken[first] = true;
                    return Completes(Row(first), 1 - diagonal[first], LargestSmall - 1);
                });

        /// <param name="pull">H times the set so far. Over the systems that complete the set, it sums to the gap.</param>
        private bool Completes(double[] pull, double gap, int room)
        {
            if (gap < Tolerance || --stepsLeft < 0)
            {
                return true;
            }

            List<int> next = [];
            for (var at = 0; at < pull.Length && room > 0; at++)
            {
                if (!isTaken[at] && pull[at] > Tolerance)
                {
                    next.Add(at);
                }
            }

            next.Sort((a, b) => pull[a] == pull[b] ? a - b : pull[b].CompareTo(pull[a]));
            var tried = 0;
            for (; tried < next.Count && next.Skip(tried).Take(room).Sum(at => pull[at]) >= gap - Tolerance; tried++)
            {
                var (added, after) = (next[tried], (double[])pull.Clone());
                isTaken[added] = true;
                AddScaled(after, 1, Row(added));
                if (Completes(after, gap + 1 - diagonal[added] - (2 * pull[added]), room - 1))
                {
                    return true;
                }
            }

            next[..tried].ForEach(at => isTaken[at] = false);
            return false;
        }

        private double[] Row(int at)
        {
            if (!rows.TryGetValue(at, out var row))
            {
                rows[at] = row = new double[diagonal.Length];
                audit.basis.ForEach(direction => AddScaled(row, direction[at], direction));
            }

            return row;
        }
    }
}
