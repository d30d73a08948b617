namespace PvTwin.Model.Research;

/// <summary>The limits on all research output. They are PvTwin's own choice.</summary>
public static class RuleOfTen
{
    public const int MinSystems = 10;

    /// <summary>In a smaller group, the tenth percentile is as good as one home's value.</summary>
    internal const int MinSystemsForTails = 50;

    private const int CountStep = 5;

    /// <returns>Rounded down to a multiple of five; null below ten.</returns>
    public static int? Count(int systems) => systems < MinSystems ? null : systems / CountStep * CountStep;

    /// <summary>Whether these are some systems, but too few for anything to be said about them.</summary>
    internal static bool IsAFew(int systems) => systems is > 0 and < MinSystems;

    /// <summary>
    /// The systems of a year that research counts. If only a few lack interval readings, these are left out: their
    /// total would otherwise be the difference between a table of all systems and one of those with intervals.
    /// </summary>
    internal static List<T> Countable<T>(IEnumerable<T> year)
        where T : YearShares
    {
        var all = year.ToList();
        var withIntervals = all.FindAll(system => system.HasIntervals);

        var isIntervalGroupPublished = withIntervals.Count >= MinSystems;
        return isIntervalGroupPublished && IsAFew(all.Count - withIntervals.Count) ? withIntervals : all;
    }

    /// <summary>Rounds halves away from zero. Adding zero turns a negative zero into a plain one.</summary>
    internal static double Round(double value, int digits) =>
        Math.Round(value, digits, MidpointRounding.AwayFromZero) + 0;
}
