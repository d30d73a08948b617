using PvTwin.Demo;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Drills;

/// <summary>
/// What a first year of quarter-hours on seven channels adds to PvTwin's tables and indexes, after an ordinary vacuum.
/// </summary>
internal static class DiskDrill
{
    private const int Days = 365;
    private const int QuarterHoursPerDay = 96;
    private const int MinutesPerQuarterHour = 15;
    private const int DaysPerWeek = 7;
    private const double BytesPerMegabyte = 1e6;

    private const string AllBytesSql = """
        select sum(pg_total_relation_size(oid))::bigint
        from pg_class
        where relkind = 'r' and relnamespace = 'pvtwin'::regnamespace
        """;

    public static async Task RunAsync()
    {
        var sample = Households.Of(years: 2, hasBattery: true).First();
        var wholeYear = Households.PushesOf(sample).MaxBy(push => push.GenerationKwh!.Count)!;
        foreach (var logger in Loggers(sample, wholeYear.Start))
        {
            await MeasureAsync(logger, sample, wholeYear);
        }
    }

    private static Logger[] Loggers(SampleSystem sample, DateTimeOffset yearStart)
    {
        var calendar = SystemFacts.Of(sample.Spec).Calendar;
        var firstDay = calendar.DayOf(yearStart);
        int[] midnights = [.. Enumerable.Range(0, Days + 1).Select(QuarterHoursBeforeDay)];
        int[] quarterHours = [.. Enumerable.Range(0, (Days * QuarterHoursPerDay) + 1)];

        // An event holds at most a local day, so an upload across midnight makes two.
        var innerNoons = midnights[1..^1].Select(midnight => midnight - (QuarterHoursPerDay / 2));
        int[] noons = [0, .. innerNoons, midnights[^1]];

        return
        [
            new("Daily uploads of a local day", Systems: 50, midnights, UploadsPerVacuum: DaysPerWeek),
            new("Daily uploads from noon to noon", Systems: 50, noons, UploadsPerVacuum: DaysPerWeek),
            new("Quarter-hourly pushes", Systems: 2, quarterHours, UploadsPerVacuum: QuarterHoursPerDay),
        ];

        int QuarterHoursBeforeDay(int day)
        {
            var elapsed = calendar.StartOf(firstDay.AddDays(day)) - yearStart;
            return (int)elapsed.TotalMinutes / MinutesPerQuarterHour;
        }
    }

    private static async Task MeasureAsync(Logger logger, SampleSystem sample, ReadingsPush wholeYear)
    {
        await using var bench = await Bench.StartAsync();
        var before = await DiskUseAsync(bench);

        var spec = Households.Json(sample.Spec);
        var registrations = Enumerable.Range(0, logger.Systems).Select(_ => bench.Admin.RegisterAsync(spec));
        var systems = await Task.WhenAll(registrations);

        // A year passes in minutes here, so an outlook's transaction of some seconds would block the vacuum for months.
        await bench.Admin.WaitUntilCaughtUpAsync();
        await UploadAsync(bench, systems, logger, wholeYear);
        await Task.WhenAll(systems.Select(system => bench.Admin.ReadAsync(system + "/outlook")));
        await bench.ExecuteAsync("vacuum");

        var after = await DiskUseAsync(bench);
        var allMb = MegabytesPerSystem(after.AllBytes - before.AllBytes);
        var eventsMb = MegabytesPerSystem(after.EventBytes - before.EventBytes);
        var weeksMb = MegabytesPerSystem(after.WeekBytes - before.WeekBytes);
        Console.WriteLine(
            $"{logger.Name}: {allMb:0.00} MB for each system-year, "
                + $"of which {eventsMb:0.00} are events and {weeksMb:0.00} packed weeks"
        );

        double MegabytesPerSystem(long bytes) => bytes / BytesPerMegabyte / logger.Systems;
    }

    private static async Task UploadAsync(Bench bench, string[] systems, Logger logger, ReadingsPush wholeYear)
    {
        for (var upload = 0; upload < logger.Edges.Length - 1; upload++)
        {
            var first = logger.Edges[upload];
            var end = logger.Edges[upload + 1];
            var body = Households.Json(wholeYear.Part(first, intervals: end - first));
            await Task.WhenAll(systems.Select(system => bench.Admin.WriteAsync(system + "/readings", body)));

            // At this pace, the autovacuum would not come in time.
            if (upload % logger.UploadsPerVacuum == 0)
            {
                await bench.ExecuteAsync("vacuum");
            }
        }
    }

    private static async Task<DiskUse> DiskUseAsync(Bench bench) =>
        new(
            AllBytes: await bench.ScalarAsync<long>(AllBytesSql),
            EventBytes: await bench.ScalarAsync<long>("select pg_total_relation_size('pvtwin.mt_events')"),
            WeekBytes: await bench.ScalarAsync<long>("select pg_total_relation_size('pvtwin.mt_doc_week')")
        );

    /// <summary>A way of sending the year's readings.</summary>
    /// <param name="Edges">The quarter-hours of the year at which one upload ends and the next begins.</param>
    private sealed record Logger(string Name, int Systems, int[] Edges, int UploadsPerVacuum);

    private sealed record DiskUse(long AllBytes, long EventBytes, long WeekBytes);
}
