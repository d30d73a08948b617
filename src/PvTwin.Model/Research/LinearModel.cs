using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PvTwin.Model.Research;

/// <param name="Low">The lower end of the 95 % interval.</param>
internal readonly record struct Coefficient(
    double Estimate,
    double StandardError,
    double Low,
    double High,
    double PValue
);

/// <summary>Ordinary least squares with an intercept, by QR decomposition, and the classical t and F tests.</summary>
internal sealed class LinearModel
{
    private readonly Matrix<double> triangle;
    private readonly Vector<double> estimates;
    private readonly double totalSquares;

    /// <param name="columns">Independent of each other and of the intercept, and fewer than the observations less one.</param>
    public LinearModel(double[] response, IEnumerable<double[]> columns)
    {
        var (design, observed, mean) = (
            Design(response.Length, columns),
            Vector<double>.Build.Dense(response),
            response.Average()
        );
        var factors = design.QR(QRMethod.Thin);
        (triangle, estimates) = (factors.R, factors.Solve(observed));
        ResidualSquares = (observed - (design * estimates)).Sum(residual => residual * residual);
        (ResidualDegrees, totalSquares) = (
            response.Length - design.ColumnCount,
            response.Sum(value => (value - mean) * (value - mean))
        );
    }

    public double ResidualSquares { get; }

    public int ResidualDegrees { get; }

    public double RSquared => 1 - (ResidualSquares / totalSquares);

    /// <summary>Whether the last column says anything that the intercept and the others do not.</summary>
    public static bool AddsInformation(IReadOnlyList<double[]> columns)
    {
        var design = Design(columns[0].Length, columns);
        return Math.Abs(design.QR(QRMethod.Thin).R[columns.Count, columns.Count])
            > 1e-6 * design.Column(columns.Count).L2Norm();
    }

    /// <summary>The intercept, then one for each column. Their covariance is s² (RᵀR)⁻¹.</summary>
    public List<Coefficient> Coefficients()
    {
        var (inverse, deviation) = (triangle.Inverse(), Math.Sqrt(ResidualSquares / ResidualDegrees));
        var reach = StudentT.InvCDF(0, 1, ResidualDegrees, 0.975);
        Coefficient Of(double estimate, double error) =>
            new(
                estimate,
                error,
                estimate - (reach * error),
                estimate + (reach * error),
                2 * StudentT.CDF(0, 1, ResidualDegrees, -Math.Abs(estimate / error))
            );
        return [.. estimates.Select((estimate, at) => Of(estimate, deviation * inverse.Row(at).L2Norm()))];
    }

    /// <summary>The analysis of variance: whether this model explains more than one that lacks some of its columns.</summary>
    public (int Degrees, double F, double PValue) Against(LinearModel smaller)
    {
        var degrees = smaller.ResidualDegrees - ResidualDegrees;
        var ratio =
            Math.Max(0, smaller.ResidualSquares - ResidualSquares) / degrees / (ResidualSquares / ResidualDegrees);
        return (degrees, ratio, 1 - FisherSnedecor.CDF(degrees, ResidualDegrees, ratio));
    }

    private static Matrix<double> Design(int rows, IEnumerable<double[]> columns) =>
        Matrix<double>.Build.DenseOfColumnArrays(columns.Prepend([.. Enumerable.Repeat(1.0, rows)]));
}
