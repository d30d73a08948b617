namespace PvTwin.Model;

/// <summary>A symmetric, positive definite matrix as L × Lᵀ, with L lower triangular.</summary>
/// <remarks>MathNet's decomposition cannot solve with L alone, as <see cref="Whitened"/> does.</remarks>
/// <param name="entry">Gives the matrix's entry for a row and a column.</param>
internal sealed class Cholesky(int size, Func<int, int, double> entry)
{
    /// <summary>The rows of L, each up to the diagonal.</summary>
    private readonly double[][] lower = Decompose(size, entry);

    /// <summary>The dot product, over the length of <paramref name="one"/>.</summary>
    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var index = 0; index < one.Length; index++)
        {
            sum += one[index] * other[index];
        }

        return sum;
    }

    /// <summary>
    /// L⁻¹ × values, by forward substitution. Values with this matrix as their covariance become uncorrelated.
    /// </summary>
    public double[] Whitened(double[] values)
    {
        // Leading zeros stay zero, and need no work.
        var first = Math.Max(0, values.AsSpan().IndexOfAnyExcept(0));
        var result = new double[values.Length];
        for (var row = first; row < result.Length; row++)
        {
            var known = Dot(result.AsSpan(first..row), lower[row].AsSpan(first));
            result[row] = (values[row] - known) / lower[row][row];
        }

        return result;
    }

    /// <summary>The matrix's inverse × values, by forward and then backward substitution.</summary>
    public double[] Solve(double[] values)
    {
        var result = Whitened(values);
        for (var row = result.Length - 1; row >= 0; row--)
        {
            result[row] /= lower[row][row];
            for (var column = 0; column < row; column++)
            {
                result[column] -= lower[row][column] * result[row];
            }
        }

        return result;
    }

    private static double[][] Decompose(int size, Func<int, int, double> entry)
    {
        var lower = new double[size][];
        for (var row = 0; row < size; row++)
        {
            lower[row] = new double[row + 1];
            for (var column = 0; column <= row; column++)
            {
                var rest = entry(row, column) - Dot(lower[row].AsSpan(0, column), lower[column]);
                lower[row][column] = column == row ? Math.Sqrt(rest) : rest / lower[column][column];
            }
        }

        return lower;
    }
}
