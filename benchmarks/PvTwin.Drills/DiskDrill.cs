using PvTwin.Model.Twin.Facts;

namespace PvTwin.Drills;

/// <summary>What a first year of quarter-hours on seven channels adds to all of PvTwin's tables and indexes, after an ordinary vacuum.</summary>
internal static class DiskDrill
{
    private const int QuarterHoursPerDay = 96,
        Days = 365;

    private const string Bytes = """
        select array[sum(pg_total_relation_size(oid))::bigint, pg_total_relation_size('pvtwin.mt_events'), pg_total_relation_size('pvtwin.mt_doc_week')]
        from pg_class where relkind = 'r' and relnamespace = 'pvtwin'::regnamespace
        """;

    public static async Task RunAsync()
    {
        var sample = Households.Of(2, hasBattery: true).First();
        var year = Households.PushesOf(sample).MaxBy(push => push.GenerationKwh!.Count)!;
        var calendar = SystemFacts.Of(sample.Spec).Calendar;
        var midnights = Enumerable
            .Range(0, Days + 1)
            .Select(day =>
                (int)(calendar.StartOf(calendar.DayOf(year.Start).AddDays(day)) - year.Start).TotalMinutes / 15
            );

        // An event holds at most a local day, so an upload across midnight makes two.
        (string Name, int Systems, int[] Edges)[] cases =
        [
            ("Daily uploads of a local day", 50, [.. midnights]),
            (
                "Daily uploads from noon to noon",
                50,
                [
                    0,
                    .. midnights.Skip(1).SkipLast(1).Select(midnight => midnight - (QuarterHoursPerDay / 2)),
                    midnights.Last(),
                ]
            ),
            ("Quarter-hourly pushes", 2, [.. Enumerable.Range(0, (Days * QuarterHoursPerDay) + 1)]),
        ];
        foreach (var (name, count, edges) in cases)
        {
            await using var bench = await Bench.StartAsync();
            var empty = (long[])(await bench.SqlAsync(Bytes))!;
            var systems = await Task.WhenAll(
                Enumerable.Range(0, count).Select(_ => bench.Admin.RegisterAsync(Households.Json(sample.Spec)))
            );

            // A year passes in minutes here. A review that took seconds would hold off the vacuum for months, and no autovacuum would come in time.
            await Bench.CaughtUpAsync(bench.Admin);
            foreach (var (write, (first, end)) in edges.Zip(edges.Skip(1)).Index())
            {
                var body = Households.Json(year.Part(first, end - first));
                await Task.WhenAll(systems.Select(system => bench.Admin.WriteAsync(system + "/readings", body)));
                await (
                    write % (end - first > 1 ? 7 : QuarterHoursPerDay) == 0
                        ? bench.SqlAsync("vacuum")
                        : Task.CompletedTask
                );
            }

            await Task.WhenAll(systems.Select(system => bench.Admin.ReadAsync(system + "/outlook")));
            await bench.SqlAsync("vacuum");
            var megabytes = ((long[])(await bench.SqlAsync(Bytes))!)
                .Zip(empty, (after, before) => (after - before) / 1e6 / count)
                .ToList();
            Console.WriteLine(
                $"{name}: {megabytes[0]:0.00} MB for each system-year, of which {megabytes[1]:0.00} are events and {megabytes[2]:0.00} packed weeks"
            );
        }
    }
}
