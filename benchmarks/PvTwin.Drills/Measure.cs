using System.Diagnostics;

namespace PvTwin.Drills;

/// <summary>Times work, and sums up the times.</summary>
internal static class Measure
{
    public static async Task<double> SecondsAsync(Func<Task> work) => (await ElapsedAsync(work)).TotalSeconds;

    public static async Task<double> MillisecondsAsync(Func<Task> work) => (await ElapsedAsync(work)).TotalMilliseconds;

    /// <summary>Takes a measurement several times, one after the other.</summary>
    public static async Task<List<double>> RepeatAsync(int runs, Func<Task<double>> measure)
    {
        List<double> values = [];
        for (var run = 0; run < runs; run++)
        {
            values.Add(await measure());
        }

        return values;
    }

    public static double Median(this IReadOnlyCollection<double> values) => Percentile(values, 0.5);

    public static double P99(this IReadOnlyCollection<double> values) => Percentile(values, 0.99);

    private static double Percentile(IReadOnlyCollection<double> values, double share) =>
        values.Order().ElementAt((int)(share * values.Count));

    private static async Task<TimeSpan> ElapsedAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start);
    }
}
