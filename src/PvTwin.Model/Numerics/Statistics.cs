using MathNet.Numerics.Statistics;

namespace PvTwin.Model;

/// <summary>Medians, quantiles and robust measures of spread.</summary>
internal static class Statistics
{
    /// <summary>√(π/2): the standard error of a median over that of a mean, for normal data.</summary>
    public const double MedianErrorFactor = 1.2533;

    /// <summary>The standard deviation of normal data over their median absolute deviation.</summary>
    private const double SigmaPerMad = 1.4826;

    /// <param name="values">Not empty.</param>
    public static double Median(IEnumerable<double> values) => ArrayStatistics.MedianInplace(values.ToArray());

    /// <summary>A standard deviation that outliers do not move, from the median absolute deviation (MAD).</summary>
    public static double RobustSigma(IReadOnlyList<double> values)
    {
        var median = Median(values);
        var mad = Median(values.Select(value => Math.Abs(value - median)));
        return SigmaPerMad * mad;
    }

    /// <summary>The quantile, interpolated between the two nearest values.</summary>
    /// <param name="sorted">In rising order, and not empty.</param>
    public static double Quantile(double[] sorted, double share) =>
        SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
}
