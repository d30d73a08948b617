using System.Numerics;

namespace PvTwin.Model;

/// <summary>Sums over runs of quarter-hours.</summary>
internal static class Series
{
    /// <summary>Short enough that single precision loses nothing that is reported.</summary>
    private const int Block = 256;

    /// <summary>In double precision, so that a year's quarter-hours add up to its total to the watt-hour.</summary>
    public static double Sum(ReadOnlySpan<float> values)
    {
        var (sum, at) = (Vector<double>.Zero, 0);
        for (; at + Vector<float>.Count <= values.Length; at += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(values[at..]), out var lower, out var upper);
            sum += lower + upper;
        }

        var total = Vector.Sum(sum);
        foreach (var value in values[at..])
        {
            total += value;
        }

        return total;
    }

    public static double Dot(ReadOnlySpan<float> values, ReadOnlySpan<float> weights)
    {
        var total = 0.0;
        for (var from = 0; from < values.Length; from += Block)
        {
            var block = values.Slice(from, Math.Min(Block, values.Length - from));
            var by = weights[from..];
            var (sum, at) = (Vector<float>.Zero, 0);
            for (; at + Vector<float>.Count <= block.Length; at += Vector<float>.Count)
            {
                sum += new Vector<float>(block[at..]) * new Vector<float>(by[at..]);
            }

            for (total += Vector.Sum(sum); at < block.Length; at++)
            {
                total += block[at] * by[at];
            }
        }

        return total;
    }

    /// <summary>Scaled to a sum of one. All zeros stay so.</summary>
    public static float[] Normalised(float[] values)
    {
        var total = Math.Max(Sum(values), double.Epsilon);
        return Array.ConvertAll(values, value => (float)(value / total));
    }
}
