namespace PvTwin.Model.Research;

/// <summary>What a row of a research table measures. All are fractions.</summary>
public enum Measure
{
    SelfConsumptionShare,
    SelfSufficiency,

    /// <summary>The highest export of a quarter-hour, over peak power.</summary>
    PeakFeedInShare,

    /// <summary>The share of the generation that a cap at 70 % of peak power would cut.</summary>
    CutShareAt70,
    CutShareAt60,
    CutShareAt50,

    /// <summary>The share of the generation that a study's cap cuts.</summary>
    CutShare,

    /// <summary>Consumption after, over consumption before, less one.</summary>
    ConsumptionGrowth,
}

/// <summary>How one measure is spread over one group, each system counting alike. A suppressed group has no figure, not even its size.</summary>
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
    /// <param name="values">Null if the group is suppressed.</param>
    internal static GroupRow Of(Dimension dimension, string group, Measure measure, IEnumerable<double>? values)
    {
        double[] sorted = [.. values ?? []];
        if (RuleOfTen.Count(sorted.Length) is not { } systems)
        {
            return new(dimension, group, measure, true, null, null, null, null, null, null, null);
        }

        Array.Sort(sorted);
        var digits = measure is Measure.CutShareAt70 or Measure.CutShareAt60 or Measure.CutShareAt50 or Measure.CutShare
            ? 3
            : 2;
        double? At(double share) =>
            share is < 0.25 or > 0.75 && sorted.Length < RuleOfTen.MinSystemsForTails
                ? null
                : RuleOfTen.Round(Statistics.Quantile(sorted, share), digits);
        return new(
            dimension,
            group,
            measure,
            false,
            systems,
            RuleOfTen.Round(sorted.Average(), digits),
            At(0.1),
            At(0.25),
            At(0.5),
            At(0.75),
            At(0.9)
        );
    }
}
