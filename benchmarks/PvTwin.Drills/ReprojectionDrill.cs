namespace PvTwin.Drills;

/// <summary>
/// A service that has just started finds every outlook out of date, as after an upgrade, while a client keeps asking
/// for systems.
/// </summary>
internal static class ReprojectionDrill
{
    private const string OutdateOutlooksSql = """
        update pvtwin.mt_doc_outlook
        set build = 'earlier', data = jsonb_set(data, '{build}', '"earlier"')
        """;

    private static readonly TimeSpan PauseBetweenRequests = TimeSpan.FromMilliseconds(100);

    public static Task FiveYearsAsync() => ReprojectAsync(systemCount: 1000, years: 5);

    /// <summary>How the time grows with the number of systems, and with their years of readings.</summary>
    public static async Task GrowthAsync()
    {
        var baseSeconds = await ReprojectAsync(systemCount: 1000, years: 1);
        var moreSystemsSeconds = await ReprojectAsync(systemCount: 10_000, years: 1);
        var moreYearsSeconds = await ReprojectAsync(systemCount: 1000, years: 10);
        Console.WriteLine(
            $"Ten times the systems cost {moreSystemsSeconds / baseSeconds:0.0} times as much, "
                + $"and ten times the years {moreYearsSeconds / baseSeconds:0.0} times."
        );
    }

    /// <returns>The seconds until every outlook was up to date.</returns>
    private static async Task<double> ReprojectAsync(int systemCount, int years)
    {
        await using var bench = await Bench.StartAsync();
        var systems = await Households.LoadAsync(bench, systemCount, years);
        await bench.ExecuteAsync(OutdateOutlooksSql);
        await bench.RestartAsync();

        var catchingUp = Measure.SecondsAsync(bench.Admin.WaitUntilCaughtUpAsync);
        var waitsMs = await TimeRequestsAsync(bench.Admin, systems, until: catchingUp);
        var seconds = await catchingUp;

        Console.WriteLine(
            $"{systemCount} systems with {years} years: re-projected in {seconds:0.0} s, "
                + $"with a peak of {bench.Program.PeakMegabytes} MB. "
                + $"Requests meanwhile: median {waitsMs.Median():0} ms, p99 {waitsMs.P99():0} ms."
        );
        return seconds;
    }

    /// <returns>The milliseconds that each request took.</returns>
    private static async Task<List<double>> TimeRequestsAsync(Client admin, List<string> systems, Task until)
    {
        List<double> waitsMs = [];
        while (!until.IsCompleted)
        {
            var system = systems[waitsMs.Count % systems.Count];
            waitsMs.Add(await Measure.MillisecondsAsync(() => admin.ReadAsync(system)));
            await Task.Delay(PauseBetweenRequests);
        }

        return waitsMs;
    }
}
