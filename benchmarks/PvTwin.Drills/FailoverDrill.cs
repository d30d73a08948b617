namespace PvTwin.Drills;

/// <summary>Two nodes share a nightly run, and the first, which leads, is killed.</summary>
internal static class FailoverDrill
{
    private const string WorkingNodesSql = """
        select count(distinct owner_id)
        from pvtwin_messages.wolverine_incoming_envelopes
        where status = 'Incoming' and received_at like 'postgresql:%' and owner_id > 0
        """;

    /// <summary>How long the clients write before the kill, and after it.</summary>
    private static readonly TimeSpan WritingTime = TimeSpan.FromSeconds(2);

    public static async Task RunAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var leader = await cluster.StartNodeAsync();
        var survivor = await cluster.StartNodeAsync();
        var system = await leader.AsAdmin().RegisterAsync(Samples.House);

        var witness = new Witness();
        foreach (var admin in new[] { leader.AsAdmin(), survivor.AsAdmin() })
        {
            witness.StartImporter(admin);
            witness.StartPusher(admin, system);
        }

        await KillDuringSharedRunAsync(cluster, leader);
        await witness.StopWritersAsync();
        await new Audit(witness, cluster, survivor.AsAdmin()).RunAsync();

        var nextNightfall = await cluster.NightFallsAsync(expiredSystems: 0);
        await survivor.AsAdmin().WaitForNightlyRunAsync(after: nextNightfall);
        Console.WriteLine("The surviving node started the next nightly run.");
    }

    private static async Task KillDuringSharedRunAsync(Cluster cluster, RunningProgram node)
    {
        await cluster.NightFallsAsync(expiredSystems: 1000);
        await Eventually.TrueAsync(
            async () => await cluster.ScalarAsync<long>(WorkingNodesSql) == 2,
            "both nodes to work on the run"
        );
        await Task.Delay(WritingTime);

        await node.SignalAsync("KILL");
        var undone = await cluster.CountUndoneAsync();
        Console.WriteLine($"Both nodes held a share of the run. The kill left {undone} systems undone.");
        await Task.Delay(WritingTime);
    }
}
