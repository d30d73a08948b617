namespace PvTwin.Web.Charts;

/// <summary>What <c>charts.js</c> draws, and what the table behind it lists. The script gets it as JSON.</summary>
/// <param name="Unit">Of the vertical axis.</param>
/// <param name="Decimals">How many a value is shown with.</param>
public sealed record Chart(string Title, string Unit, int Decimals, IReadOnlyList<Plot> Plots)
{
    /// <summary>Whether the horizontal axis has dates. Otherwise it has categories.</summary>
    public bool IsOverTime { get; init; }

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>Where a line marks today.</summary>
    public Mark? Now { get; init; }

    /// <summary>The labels of a category axis are this many apart, or a multiple of it.</summary>
    public int TickStep { get; init; } = 1;
}

/// <summary>A day that is numbered on an axis of time, and explained below the chart.</summary>
public sealed record Mark(DateOnly On, string Label)
{
    /// <summary>A mark for each event that has a day.</summary>
    internal static IEnumerable<Mark> OfDated(IEnumerable<(DateOnly? On, string Label)> events)
    {
        foreach (var (on, label) in events)
        {
            if (on is { } day)
            {
                yield return new Mark(day, label);
            }
        }
    }
}
