namespace PvTwin.Model.Studies;

/// <summary>One published figure beside PvTwin's.</summary>
/// <param name="Case">Which row or scenario of the study.</param>
public sealed record Figure(string Case, double Published, double Computed)
{
    public double Deviation => Computed - Published;
}

/// <summary>A result of a study, computed again.</summary>
/// <param name="Tolerance">In the unit of the figures; null for a comparison that is reported and cannot be held to one.</param>
/// <param name="IsRelative">Whether the tolerance is a share of the published figure.</param>
public sealed record Comparison(
    string Name,
    string Unit,
    double? Tolerance,
    IReadOnlyList<Figure> Figures,
    bool IsRelative = false
)
{
    public Figure Worst => Figures.MaxBy(Size)!;

    public IReadOnlyList<Figure> Misses =>
        [.. Figures.Where(figure => Tolerance is { } tolerance && !(Size(figure) <= tolerance))];

    /// <summary>A finding in words, as the number of cases in which it holds.</summary>
    internal static Comparison Finding(string name, IReadOnlyList<bool> cases) =>
        new(name, "cases", 0, [new Figure("all", cases.Count, cases.Count(holds => holds))]);

    private double Size(Figure figure) => Math.Abs(figure.Deviation) / (IsRelative ? Math.Abs(figure.Published) : 1);
}
