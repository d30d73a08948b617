using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PvTwin.Model.Research;

/// <param name="Low">The lower end of the 95 % confidence interval.</param>
/// <param name="High">Its upper end.</param>
/// <param name="PValue">Of the two-sided t test that the coefficient is zero.</param>
internal readonly record struct Coefficient(
    double Estimate,
    double StandardError,
    double Low,
    double High,
    double PValue
);

/// <summary>Whether a model explains more of the variance than a smaller one within it.</summary>
/// <param name="Degrees">The number of columns that the smaller one lacks.</param>
internal readonly record struct FTest(int Degrees, double F, double PValue);

/// <summary>Ordinary least squares with an intercept, by QR decomposition, and the classical t and F tests.</summary>
internal sealed class LinearModel
{
    /// <summary>The upper quantile of a two-sided 95 % interval.</summary>
    private const double ConfidenceQuantile = 0.975;

    /// <summary>A column is collinear if the others explain all but this share of its length.</summary>
    private const double CollinearityTolerance = 1e-6;

    /// <summary>The factor R of the design matrix's decomposition.</summary>
    private readonly Matrix<double> upperTriangle;
    private readonly Vector<double> estimates;
    private readonly double totalSquares;

    /// <param name="columns">
    /// Independent of each other and of the intercept, and fewer than the observations less one.
    /// </param>
    public LinearModel(double[] response, IEnumerable<double[]> columns)
    {
        var design = DesignMatrix(response.Length, columns);
        var observed = Vector<double>.Build.Dense(response);
        var decomposition = design.QR(QRMethod.Thin);

        upperTriangle = decomposition.R;
        estimates = decomposition.Solve(observed);
        totalSquares = SquaresAboutMean(response);
        ResidualSquares = (observed - (design * estimates)).Sum(residual => residual * residual);
        ResidualDegrees = response.Length - design.ColumnCount;
    }

    /// <summary>The sum of the squared residuals.</summary>
    public double ResidualSquares { get; }

    /// <summary>The degrees of freedom: observations less coefficients.</summary>
    public int ResidualDegrees { get; }

    public double RSquared => 1 - (ResidualSquares / totalSquares);

    private double ResidualVariance => ResidualSquares / ResidualDegrees;

    /// <summary>Whether the last column says anything that the intercept and the others do not.</summary>
    public static bool AddsInformation(IReadOnlyList<double[]> columns)
    {
        var design = DesignMatrix(columns[0].Length, columns);
        var last = design.ColumnCount - 1;
        var unexplainedLength = Math.Abs(design.QR(QRMethod.Thin).R[last, last]);
        return unexplainedLength > CollinearityTolerance * design.Column(last).L2Norm();
    }

    /// <summary>The intercept, then one for each column. Their covariance is s² (RᵀR)⁻¹.</summary>
    public List<Coefficient> Coefficients()
    {
        var inverse = upperTriangle.Inverse();
        var residualDeviation = Math.Sqrt(ResidualVariance);
        var criticalT = StudentT.InvCDF(location: 0, scale: 1, ResidualDegrees, ConfidenceQuantile);

        List<Coefficient> coefficients = [];
        foreach (var (index, estimate) in estimates.Index())
        {
            var standardError = residualDeviation * inverse.Row(index).L2Norm();
            var margin = criticalT * standardError;
            var tValue = estimate / standardError;
            var pValue = 2 * StudentT.CDF(location: 0, scale: 1, ResidualDegrees, -Math.Abs(tValue));
            coefficients.Add(new Coefficient(estimate, standardError, estimate - margin, estimate + margin, pValue));
        }

        return coefficients;
    }

    /// <summary>The analysis of variance of this model against one that lacks some of its columns.</summary>
    public FTest Against(LinearModel smaller)
    {
        var degrees = smaller.ResidualDegrees - ResidualDegrees;
        var explainedSquares = Math.Max(0, smaller.ResidualSquares - ResidualSquares);
        var fRatio = explainedSquares / degrees / ResidualVariance;
        var pValue = 1 - FisherSnedecor.CDF(degrees, ResidualDegrees, fRatio);
        return new FTest(degrees, fRatio, pValue);
    }

    private static double SquaresAboutMean(double[] values)
    {
        var mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean));
    }

    private static Matrix<double> DesignMatrix(int rows, IEnumerable<double[]> columns)
    {
        var intercept = Enumerable.Repeat(1.0, rows).ToArray();
        return Matrix<double>.Build.DenseOfColumnArrays(columns.Prepend(intercept));
    }
}
