using PvTwin.Web.Words;

namespace PvTwin.Web.Charts;

public enum Shape
{
    Line,
    Dashed,
    Dotted,
    Area,

    /// <summary>From each point's low to its high.</summary>
    Band,
    Bars,

    /// <summary>Bars that hang below the axis, though their values are positive.</summary>
    BarsDown,
    Dots,
}

/// <summary>Each is a variable of the style sheet, with a light and a dark value.</summary>
public enum Hue
{
    Money,
    Sun,
    Export,
    Grid,
    Battery,
    Charge,
    Ink,
    Fault,
}

/// <param name="X">An ISO date on an axis of time, else the category's label.</param>
/// <param name="Y">Null for a gap.</param>
public sealed record Dot(
    string X,
    double? Y,
    double? Low = null,
    double? High = null,
    bool IsEstimate = false,
    string? Link = null
)
{
    public static Dot On(DateOnly day, double? y, double? low = null, double? high = null) =>
        new(Locale.Iso(day), y, low, high);
}

public sealed record Plot(string Name, Shape Shape, Hue Hue, IReadOnlyList<Dot> Dots)
{
    /// <summary>Yearly amounts, added up at each year's end. A year without one is left out.</summary>
    public static Plot RunningSum(string name, Shape shape, Hue hue, IEnumerable<(int Year, double? Eur)> years)
    {
        var sumEur = 0.0;
        return new(
            name,
            shape,
            hue,
            [
                .. years
                    .Where(year => year.Eur is not null)
                    .Select(year => Dot.On(new(year.Year, 12, 31), sumEur += year.Eur!.Value)),
            ]
        );
    }
}

/// <summary>A numbered day on an axis of time.</summary>
public sealed record Mark(DateOnly On, string Label);

/// <summary>What <c>charts.js</c> draws, and what the table behind it lists.</summary>
public sealed record Chart(string Title, string Unit, int Decimals, IReadOnlyList<Plot> Plots)
{
    public bool IsOverTime { get; init; }

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>Where a line marks today.</summary>
    public Mark? Now { get; init; }

    /// <summary>The labels of a category axis are this many apart, or a multiple of it.</summary>
    public int TickStep { get; init; } = 1;
}
