using Microsoft.AspNetCore.Http;

namespace PvTwin.Drills;

/// <summary>PostgreSQL is shut down, and later crashes, under imports, pushes and the nightly run.</summary>
internal static class OutageDrill
{
    private const int Pushers = 4;
    private const int OutageSeconds = 15;

    public static async Task RunAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var node = await cluster.StartNodeAsync();
        var admin = node.AsAdmin();
        var system = await admin.RegisterAsync(Samples.House);

        var witness = new Witness();
        witness.StartImporter(admin);
        for (var pusher = 0; pusher < Pushers; pusher++)
        {
            witness.StartPusher(admin, system);
        }

        await InterruptDatabaseAsync(cluster, node, system, crashes: false);
        await InterruptDatabaseAsync(cluster, node, system, crashes: true);
        await witness.StopWritersAsync();

        witness.StatusCounts.Keys.ShouldNotContain(Witness.BrokenConnection);
        await new Audit(witness, cluster, admin).RunAsync();
    }

    private static async Task InterruptDatabaseAsync(Cluster cluster, RunningProgram node, string system, bool crashes)
    {
        var admin = node.AsAdmin();
        var nightfall = await cluster.NightFallsAsync(expiredSystems: 300);
        await admin.WaitForNightlyRunAsync(after: nightfall);
        await Task.Delay(TimeSpan.FromSeconds(1));

        await cluster.StopDatabaseAsync(crashes);
        await ExpectOutageAsync(node, system);
        await cluster.StartDatabaseAsync();

        var recoverySeconds = await Measure.SecondsAsync(() => Eventually.TrueAsync(AnswersAsync, "an answer"));
        var cause = crashes ? "crash" : "shutdown";
        Console.WriteLine(
            $"After a {cause} and {OutageSeconds} s of 503, "
                + $"the service answered {recoverySeconds:0.0} s after PostgreSQL was back."
        );
        await Task.Delay(TimeSpan.FromSeconds(5));

        async Task<bool> AnswersAsync() => (await admin.GetAsync(system)).Status == StatusCodes.Status200OK;
    }

    /// <summary>Each second, the service must say that it is alive, but cannot serve.</summary>
    private static async Task ExpectOutageAsync(RunningProgram node, string system)
    {
        var admin = node.AsAdmin();
        var supervisor = node.As(key: null);
        for (var second = 0; second < OutageSeconds; second++)
        {
            (await admin.GetAsync(system + "/outlook")).Expect(StatusCodes.Status503ServiceUnavailable);
            (await supervisor.GetAsync("/health/ready")).Expect(StatusCodes.Status503ServiceUnavailable);
            (await supervisor.GetAsync("/health/live")).Expect(StatusCodes.Status200OK);
            await Task.Delay(TimeSpan.FromSeconds(1));
        }
    }
}
