using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>The times of a block's rows in Unix seconds: in order, and no two alike.</summary>
/// <param name="End">Null unless the file gives the end of each interval.</param>
internal sealed record Moments(
    long[] At,
    long[]? End,
    Place[] Places,
    StampEdge Edge,
    Precision Precision,
    bool IsOnChange
)
{
    /// <summary>The median length of an interval; 0 for a single time.</summary>
    public long UsualSeconds { get; } = Median(End is null ? Steps(At) : [.. End.Zip(At, (end, at) => end - at)]);

    public bool IsDailyOrLonger => UsualSeconds >= 20 * 3600 || Precision != Precision.Clock;

    /// <summary>When a counter showed the row's value.</summary>
    public long[] ReadAt => End ?? At;

    public static long[] Steps(long[] at)
    {
        var steps = new long[Math.Max(0, at.Length - 1)];
        for (var index = 0; index < steps.Length; index++)
        {
            steps[index] = at[index + 1] - at[index];
        }

        return steps;
    }

    private static long Median(long[] values)
    {
        Array.Sort(values);
        return values.Length == 0 ? 0 : values[(values.Length - 1) / 2];
    }
}
