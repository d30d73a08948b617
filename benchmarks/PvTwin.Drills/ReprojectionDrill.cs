namespace PvTwin.Drills;

/// <summary>A service that has just started finds every outlook out of date, as after an upgrade, while a client keeps asking for systems.</summary>
internal static class ReprojectionDrill
{
    public static Task FiveYearsAsync() => RunAsync(1000, 5);

    public static async Task GrowthAsync()
    {
        var (basis, moreSystems, moreYears) = (
            await RunAsync(1000, 1),
            await RunAsync(10_000, 1),
            await RunAsync(1000, 10)
        );
        Console.WriteLine(
            $"Ten times the systems cost {moreSystems / basis:0.0} times as much, and ten times the years {moreYears / basis:0.0} times."
        );
    }

    private static async Task<double> RunAsync(int count, int years)
    {
        await using var bench = await Bench.StartAsync();
        var systems = await Households.LoadAsync(bench, count, years);
        await bench.SqlAsync(
            "update pvtwin.mt_doc_outlook set build = 'earlier', data = jsonb_set(data, '{build}', '\"earlier\"')"
        );
        await bench.RestartAsync();

        var sweep = Bench.SecondsAsync(() => Bench.CaughtUpAsync(bench.Admin));
        List<double> waitsMs = [];
        while (!sweep.IsCompleted)
        {
            waitsMs.Add(1000 * await Bench.SecondsAsync(() => bench.Admin.ReadAsync(systems[waitsMs.Count % count])));
            await Task.Delay(100);
        }

        Console.WriteLine(
            $"{count} systems with {years} years: re-projected in {await sweep:0.0} s, with a peak of {bench.Program.PeakMegabytes} MB. "
                + $"Requests meanwhile: median {Bench.Percentile(waitsMs, 0.5):0} ms, p99 {Bench.Percentile(waitsMs, 0.99):0} ms."
        );
        return await sweep;
    }
}
