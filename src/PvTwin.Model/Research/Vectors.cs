using System.Numerics;

namespace PvTwin.Model.Research;

/// <summary>Arithmetic on vectors that have one entry for each system of a cohort.</summary>
internal static class Vectors
{
    /// <summary>The scalar product with the vector that is 1 at these indices and 0 elsewhere.</summary>
    public static double SumAt(double[] values, int[] indices)
    {
        var sum = 0.0;
        foreach (var index in indices)
        {
            sum += values[index];
        }

        return sum;
    }

    /// <summary>Adds a multiple of <paramref name="values"/> to <paramref name="sum"/>, in place.</summary>
    public static void AddScaled(double[] sum, double factor, double[] values)
    {
        var index = 0;
        for (; index <= sum.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            var block = new Vector<double>(sum, index) + (factor * new Vector<double>(values, index));
            block.CopyTo(sum, index);
        }

        for (; index < sum.Length; index++)
        {
            sum[index] += factor * values[index];
        }
    }
}
