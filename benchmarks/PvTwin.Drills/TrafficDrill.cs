using System.Diagnostics;

namespace PvTwin.Drills;

/// <summary>
/// Reads and pushes across 1,000 systems with a year of readings. The client shares the cores with the service and
/// PostgreSQL.
/// </summary>
internal sealed class TrafficDrill(Bench bench, HttpClient http, List<string> systems)
{
    private const int RoundSeconds = 20;
    private const int ReadsPerSecond = 1000;
    private const int Connections = 32;
    private const int PushedDays = 3;
    private const int QuarterHoursPerDay = 96;

    private const string StoredPushesSql = "select count(*) from pvtwin.mt_events where type = 'readingsRecorded'";

    private static readonly string[] Rounds = ["Warming up", "Warm"];

    private int pushesSent;

    public static async Task RunAsync()
    {
        await using var bench = await Bench.StartAsync();
        var systems = await Households.LoadAsync(bench, systems: 1000, years: 1);
        using var http = bench.Program.AdminHttpClient(Connections);
        var drill = new TrafficDrill(bench, http, systems);

        foreach (var round in Rounds)
        {
            var waitsMs = await drill.ReadOutlooksAsync();
            Console.WriteLine(
                $"{round}: {ReadsPerSecond} outlooks a second for {RoundSeconds} s: "
                    + $"median {waitsMs.Median():0.0} ms, p99 {waitsMs.P99():0.0} ms"
            );
        }

        var pushes = QuarterHourPushes();
        foreach (var round in Rounds)
        {
            var pushesPerSecond = await drill.PushAsync(pushes);
            Console.WriteLine($"{round}: {pushesPerSecond:0} pushes a second stored, from {Connections} connections");
        }
    }

    /// <summary>The last days of a second meter, so that each push is new and the stored week fills up.</summary>
    private static List<byte[]> QuarterHourPushes()
    {
        const int QuarterHours = PushedDays * QuarterHoursPerDay;

        var sample = Households.Of(years: 1, hasBattery: true).First();
        var fromNoon = Households.PushesOf(sample).First().Part(first: QuarterHoursPerDay / 2, QuarterHours);
        var recent = fromNoon with { Meter = "second", Start = DateTime.UtcNow.Date.AddDays(-PushedDays) };
        var pushes = Enumerable.Range(0, QuarterHours).Select(first => recent.Part(first, intervals: 1));
        return [.. pushes.Select(Households.Json)];
    }

    /// <summary>Requests go out on schedule, however slow the answers are.</summary>
    /// <returns>For each request, the milliseconds from when it was due until it was answered.</returns>
    private async Task<double[]> ReadOutlooksAsync()
    {
        var stopwatch = Stopwatch.StartNew();
        List<Task<double>> reads = [];
        while (reads.Count < RoundSeconds * ReadsPerSecond)
        {
            var readsDue = Math.Min(stopwatch.Elapsed.TotalSeconds, RoundSeconds) * ReadsPerSecond;
            while (reads.Count < readsDue)
            {
                reads.Add(ReadOutlookAsync(reads.Count, stopwatch));
            }

            await Task.Delay(TimeSpan.FromMilliseconds(1));
        }

        return await Task.WhenAll(reads);
    }

    private async Task<double> ReadOutlookAsync(int number, Stopwatch stopwatch)
    {
        var system = systems[number % systems.Count];
        using var response = await http.GetAsync(system + "/outlook", HttpCompletionOption.ResponseHeadersRead);
        await response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);

        var dueAt = TimeSpan.FromSeconds((double)number / ReadsPerSecond);
        return (stopwatch.Elapsed - dueAt).TotalMilliseconds;
    }

    /// <returns>The pushes that were stored in a second.</returns>
    private async Task<double> PushAsync(List<byte[]> pushes)
    {
        var stopwatch = Stopwatch.StartNew();
        var storedBefore = await bench.ScalarAsync<long>(StoredPushesSql);

        await Task.WhenAll(Enumerable.Range(0, Connections).Select(_ => KeepPushingAsync(pushes, stopwatch)));
        var seconds = stopwatch.Elapsed.TotalSeconds;

        var storedAfter = await bench.ScalarAsync<long>(StoredPushesSql);
        return (storedAfter - storedBefore) / seconds;
    }

    /// <summary>Every system gets a quarter-hour before any gets the next one.</summary>
    private async Task KeepPushingAsync(List<byte[]> pushes, Stopwatch stopwatch)
    {
        while (stopwatch.Elapsed.TotalSeconds < RoundSeconds)
        {
            var number = Interlocked.Increment(ref pushesSent) - 1;
            var (quarterHour, system) = Math.DivRem(number, systems.Count);

            using var body = new ByteArrayContent(pushes[quarterHour]);
            using var response = await http.PostAsync(systems[system] + "/readings", body);
            response.EnsureSuccessStatusCode();
        }
    }
}
