namespace PvTwin.Model.Research;

/// <summary>The limits on all research output. They are PvTwin's own choice.</summary>
public static class RuleOfTen
{
    public const int MinSystems = 10;

    /// <summary>In a smaller group, the tenth percentile is as good as one home's value.</summary>
    internal const int MinSystemsForTails = 50;

    /// <returns>Rounded down to a multiple of five; null below ten.</returns>
    public static int? Count(int systems) => systems < MinSystems ? null : systems / 5 * 5;

    /// <summary>A few systems without fine readings are left out, or they would be the difference between a table and a profile.</summary>
    internal static List<T> Countable<T>(IEnumerable<T> year)
        where T : YearShares
    {
        List<T> all = [.. year];
        var fine = all.FindAll(system => system.HasIntervals);
        return fine.Count >= MinSystems && all.Count - fine.Count < MinSystems ? fine : all;
    }

    internal static double Round(double value, int digits) =>
        Math.Round(value, digits, MidpointRounding.AwayFromZero) + 0;
}
