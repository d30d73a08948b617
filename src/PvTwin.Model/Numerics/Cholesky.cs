namespace PvTwin.Model;

/// <summary>A symmetric, positive definite matrix as L × Lᵀ, with L lower triangular.</summary>
/// <remarks>MathNet's cannot solve with L alone, which the search for steps does once for each measurement.</remarks>
internal sealed class Cholesky
{
    private readonly double[][] lower;

    public Cholesky(int size, Func<int, int, double> entry)
    {
        lower = new double[size][];
        for (var row = 0; row < size; row++)
        {
            lower[row] = new double[row + 1];
            for (var column = 0; column <= row; column++)
            {
                var rest = entry(row, column) - Dot(lower[row].AsSpan(0, column), lower[column]);
                lower[row][column] = column == row ? Math.Sqrt(rest) : rest / lower[column][column];
            }
        }
    }

    /// <summary>Over the length of the first.</summary>
    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var index = 0; index < one.Length; index++)
        {
            sum += one[index] * other[index];
        }

        return sum;
    }

    /// <summary>L⁻¹ × values.</summary>
    public double[] Whitened(double[] values)
    {
        var (result, first) = (new double[values.Length], Math.Max(0, values.AsSpan().IndexOfAnyExcept(0)));
        for (var row = first; row < result.Length; row++)
        {
            result[row] = (values[row] - Dot(result.AsSpan(first..row), lower[row].AsSpan(first))) / lower[row][row];
        }

        return result;
    }

    /// <summary>The matrix's inverse × values.</summary>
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
}
