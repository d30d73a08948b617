using System.Numerics;

namespace PvTwin.Model;

/// <summary>Sums over runs of quarter-hours.</summary>
internal static class Series
{
    /// <summary>
    /// Products are summed in single precision over this many values, too few to lose anything that is reported.
    /// </summary>
    private const int BlockLength = 256;

    /// <summary>
    /// Sums in double precision, so that a year's quarter-hours add up to its total to the watt-hour.
    /// </summary>
    public static double Sum(ReadOnlySpan<float> values)
    {
        var vectorised = VectorisedLength(values.Length);
        var sums = Vector<double>.Zero;
        for (var index = 0; index < vectorised; index += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(values[index..]), out var lower, out var upper);
            sums += lower + upper;
        }

        var total = Vector.Sum(sums);
        foreach (var value in values[vectorised..])
        {
            total += value;
        }

        return total;
    }

    /// <summary>The sum of each value times its weight.</summary>
    public static double Dot(ReadOnlySpan<float> values, ReadOnlySpan<float> weights)
    {
        var vectorised = VectorisedLength(values.Length);
        var total = 0.0;
        for (var blockStart = 0; blockStart < vectorised; blockStart += BlockLength)
        {
            var blockEnd = Math.Min(blockStart + BlockLength, vectorised);
            var sums = Vector<float>.Zero;
            for (var index = blockStart; index < blockEnd; index += Vector<float>.Count)
            {
                sums += new Vector<float>(values[index..]) * new Vector<float>(weights[index..]);
            }

            total += Vector.Sum(sums);
        }

        for (var index = vectorised; index < values.Length; index++)
        {
            total += values[index] * weights[index];
        }

        return total;
    }

    /// <summary>Scales the values to a sum of one. If all are zero, they stay zero.</summary>
    public static float[] Normalised(float[] values)
    {
        var total = Math.Max(Sum(values), double.Epsilon);
        return Array.ConvertAll(values, value => (float)(value / total));
    }

    /// <summary>The length, rounded down to a multiple of the width of a vector.</summary>
    private static int VectorisedLength(int length) => length - (length % Vector<float>.Count);
}
