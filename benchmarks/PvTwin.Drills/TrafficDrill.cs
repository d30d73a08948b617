using System.Diagnostics;

namespace PvTwin.Drills;

/// <summary>Reads and pushes across 1,000 systems with a year of readings. The client shares the cores with the service and PostgreSQL.</summary>
internal static class TrafficDrill
{
    private const int Seconds = 20,
        ReadsPerSecond = 1000,
        Loggers = 32;

    public static async Task RunAsync()
    {
        await using var bench = await Bench.StartAsync();
        var systems = await Households.LoadAsync(bench, 1000, 1);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, MaxConnectionsPerServer = 32 })
        {
            BaseAddress = new Uri(bench.Program.Address),
        };
        http.DefaultRequestHeaders.Authorization = new("Bearer", Bench.AdminKey);
        foreach (var round in new[] { "Warming up", "Warm" })
        {
            var waitsMs = await ReadAsync(http, systems);
            Console.WriteLine(
                $"{round}: {ReadsPerSecond} outlooks a second for {Seconds} s: median {Bench.Percentile(waitsMs, 0.5):0.0} ms, p99 {Bench.Percentile(waitsMs, 0.99):0.0} ms"
            );
        }

        // A second meter's last three days, so that each push is news and the stored week fills up.
        var (day, sent) = (Households.PushesOf(Households.Of(1, hasBattery: true).First()).First().Part(48, 288), -1);
        var bodies = Enumerable
            .Range(0, 288)
            .Select(at =>
                Households.Json((day with { Meter = "second", Start = DateTime.UtcNow.Date.AddDays(-3) }).Part(at, 1))
            )
            .ToList();
        foreach (var round in new[] { "Warming up", "Warm" })
        {
            var (clock, before) = (Stopwatch.StartNew(), await EventsAsync(bench));
            await Task.WhenAll(
                Enumerable
                    .Range(0, Loggers)
                    .Select(async _ =>
                    {
                        while (clock.Elapsed.TotalSeconds < Seconds)
                        {
                            var next = Interlocked.Increment(ref sent);
                            using var answer = await http.PostAsync(
                                systems[next % systems.Count] + "/readings",
                                new ByteArrayContent(bodies[next / systems.Count])
                            );
                            answer.EnsureSuccessStatusCode();
                        }
                    })
            );
            var elapsed = clock.Elapsed.TotalSeconds;
            Console.WriteLine(
                $"{round}: {(await EventsAsync(bench) - before) / elapsed:0} pushes a second stored, from {Loggers} connections"
            );
        }
    }

    private static async Task<long> EventsAsync(Bench bench) =>
        (long)(await bench.SqlAsync("select count(*) from pvtwin.mt_events where type = 'readingsRecorded'"))!;

    /// <summary>Requests go out on schedule whatever the answers do, and each wait counts from when its request was due.</summary>
    private static async Task<double[]> ReadAsync(HttpClient http, List<string> systems)
    {
        var (clock, reads) = (Stopwatch.StartNew(), new List<Task<double>>());
        async Task<double> OneAsync(int number)
        {
            using var answer = await http.GetAsync(
                systems[number % systems.Count] + "/outlook",
                HttpCompletionOption.ResponseHeadersRead
            );
            await answer.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);
            return clock.Elapsed.TotalMilliseconds - (1000.0 * number / ReadsPerSecond);
        }

        for (; reads.Count < Seconds * ReadsPerSecond; await Task.Delay(1))
        {
            while (reads.Count < Math.Min(clock.Elapsed.TotalSeconds, Seconds) * ReadsPerSecond)
            {
                reads.Add(OneAsync(reads.Count));
            }
        }

        return await Task.WhenAll(reads);
    }
}
