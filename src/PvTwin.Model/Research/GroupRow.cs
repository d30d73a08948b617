namespace PvTwin.Model.Research;

/// <summary>
/// How one measure is spread over one group, each system counting alike. A suppressed group has no figure, not even its
/// size.
/// </summary>
/// <param name="Systems">Rounded down to a multiple of five.</param>
/// <param name="P10">Null below 50 systems, like <c>p90</c>.</param>
/// <param name="Size">For the dimension <c>size</c>, the cell of the grid; otherwise null.</param>
public sealed record GroupRow(
    Dimension Dimension,
    string Group,
    Measure Measure,
    bool IsSuppressed,
    int? Systems,
    double? Mean,
    double? P10,
    double? P25,
    double? P50,
    double? P75,
    double? P90,
    SizeCell? Size = null
)
{
    private const int ShareDigits = 2;

    /// <summary>What a cap cuts is seldom more than a few per cent, so it gets another digit.</summary>
    private const int CutShareDigits = 3;

    /// <param name="values">Null if the group is suppressed.</param>
    internal static GroupRow Of(Dimension dimension, string group, Measure measure, IEnumerable<double>? values)
    {
        double[] sorted = [.. values ?? []];
        if (RuleOfTen.Count(sorted.Length) is not { } systems)
        {
            return Suppressed(dimension, group, measure);
        }

        Array.Sort(sorted);
        var digits = IsCutShare(measure) ? CutShareDigits : ShareDigits;
        var showsTails = sorted.Length >= RuleOfTen.MinSystemsForTails;
        return new GroupRow(
            dimension,
            group,
            measure,
            IsSuppressed: false,
            systems,
            Mean: RuleOfTen.Round(sorted.Average(), digits),
            P10: showsTails ? Quantile(sorted, 0.1, digits) : null,
            P25: Quantile(sorted, 0.25, digits),
            P50: Quantile(sorted, 0.5, digits),
            P75: Quantile(sorted, 0.75, digits),
            P90: showsTails ? Quantile(sorted, 0.9, digits) : null
        );
    }

    private static GroupRow Suppressed(Dimension dimension, string group, Measure measure) =>
        new(
            dimension,
            group,
            measure,
            IsSuppressed: true,
            Systems: null,
            Mean: null,
            P10: null,
            P25: null,
            P50: null,
            P75: null,
            P90: null
        );

    private static bool IsCutShare(Measure measure) =>
        measure is Measure.CutShareAt70 or Measure.CutShareAt60 or Measure.CutShareAt50 or Measure.CutShare;

    private static double Quantile(double[] sorted, double share, int digits) =>
        RuleOfTen.Round(Statistics.Quantile(sorted, share), digits);
}
