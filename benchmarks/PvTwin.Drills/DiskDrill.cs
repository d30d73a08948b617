namespace PvTwin.Drills;

/// <summary>What a year of quarter-hours on seven channels adds to all of PvTwin's tables and indexes, after an ordinary vacuum.</summary>
internal static class DiskDrill
{
    private const string Size = """
        select sum(pg_total_relation_size(oid))::bigint from pg_class where relkind = 'r' and relnamespace = 'pvtwin'::regnamespace
        """;

    public static async Task RunAsync()
    {
        foreach (var (name, intervals, count) in new[] { ("Daily uploads", 96, 20), ("Quarter-hourly pushes", 1, 2) })
        {
            await using var bench = await Bench.StartAsync();
            var sample = Households.Of(2, hasBattery: true).First();
            var year = Households.PushesOf(sample).MaxBy(push => push.GenerationKwh!.Count)!;
            var empty = (long)(await bench.SqlAsync(Size))!;
            var systems = await Task.WhenAll(Enumerable.Range(0, count).Select(_ => bench.Admin.RegisterAsync(Households.Json(sample.Spec))));
            for (var first = 0; first < 365 * 96; first += intervals)
            {
                var body = Households.Json(year.Part(first, intervals));
                await Task.WhenAll(systems.Select(system => bench.Admin.WriteAsync(system + "/readings", body)));

                // A year passes in minutes here, so the vacuum that would have run in that time is called.
                await (first % (Math.Min(intervals, 7) * 96) == 0 ? bench.SqlAsync("vacuum") : Task.CompletedTask);
            }

            await Task.WhenAll(systems.Select(system => bench.Admin.ReadAsync(system + "/outlook")));
            await bench.SqlAsync("vacuum");
            Console.WriteLine($"{name}: {((long)(await bench.SqlAsync(Size))! - empty) / 1e6 / count:0.00} MB for each system-year");
        }
    }
}
