namespace PvTwin.Model.Studies;

/// <summary>One published figure beside PvTwin's.</summary>
/// <param name="Case">Which row or scenario of the study.</param>
public sealed record Figure(string Case, double Published, double Computed)
{
    /// <summary>Stands for a figure that PvTwin could not compute. It misses every tolerance.</summary>
    internal const double NotComputed = double.NaN;

    public double Deviation => Computed - Published;

    /// <summary>A share in per cent, as the papers print it.</summary>
    internal static double Percent(double? share) => (100 * share) ?? NotComputed;
}

/// <summary>A result of a study, computed again.</summary>
/// <param name="Tolerance">
/// In the unit of the figures; null for a comparison that is reported and cannot be held to one.
/// </param>
/// <param name="IsRelative">Whether the tolerance is a share of the published figure.</param>
public sealed record Comparison(
    string Name,
    string Unit,
    double? Tolerance,
    IReadOnlyList<Figure> Figures,
    bool IsRelative = false
)
{
    public Figure Worst => Figures.MaxBy(ErrorOf)!;

    public IReadOnlyList<Figure> Misses => [.. Figures.Where(figure => !IsWithinTolerance(figure))];

    /// <summary>A finding in words, as the number of cases in which it holds. It must hold in all.</summary>
    internal static Comparison Finding(string name, IReadOnlyList<bool> cases)
    {
        var figure = new Figure("all", Published: cases.Count, Computed: cases.Count(holds => holds));
        return new Comparison(name, "cases", Tolerance: 0, [figure]);
    }

    /// <summary>A comparison without a tolerance, as PvTwin lacks some of the paper's inputs.</summary>
    internal static Comparison Reported(string name, string unit, IReadOnlyList<Figure> figures) =>
        new(name, unit, Tolerance: null, figures);

    private bool IsWithinTolerance(Figure figure) => Tolerance is null || ErrorOf(figure) <= Tolerance;

    private double ErrorOf(Figure figure)
    {
        var error = Math.Abs(figure.Deviation);
        return IsRelative ? error / Math.Abs(figure.Published) : error;
    }
}
