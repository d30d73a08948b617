namespace PvTwin.Drills;

/// <summary>Again and again, the service is killed while imports and the nightly run are both under way.</summary>
internal static class KillDrill
{
    private const int Kills = 20;
    private const int Importers = 3;

    /// <summary>Each nightly run is topped up to this many systems, so that the kill finds it unfinished.</summary>
    private const int SystemsPerNight = 150;

    private const int MinNewSystemsPerNight = 10;
    private const int EarliestKillMs = 1500;
    private const int LatestKillMs = 4000;

    public static async Task RunAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var witness = new Witness();
        var random = new Random(Seed: 1);

        // A first start makes the tables and the admin.
        var firstNode = await cluster.StartNodeAsync();
        await firstNode.SignalAsync("TERM");

        for (var kill = 1; kill <= Kills; kill++)
        {
            var node = await StartIntoNightlyRunAsync(cluster);
            for (var importer = 0; importer < Importers; importer++)
            {
                witness.StartImporter(node.AsAdmin());
            }

            await Task.Delay(random.Next(EarliestKillMs, LatestKillMs));
            await node.SignalAsync("KILL");
            await witness.StopWritersAsync();

            var undone = await cluster.CountUndoneAsync();
            Console.WriteLine($"Kill {kill} left {undone} systems of the nightly run undone.");
        }

        var lastNode = await cluster.StartNodeAsync();
        await new Audit(witness, cluster, lastNode.AsAdmin()).RunAsync();
    }

    private static async Task<RunningProgram> StartIntoNightlyRunAsync(Cluster cluster)
    {
        var undone = (int)await cluster.CountUndoneAsync();
        var nightfall = await cluster.NightFallsAsync(Math.Max(MinNewSystemsPerNight, SystemsPerNight - undone));

        var node = await cluster.StartNodeAsync();
        await node.AsAdmin().WaitForNightlyRunAsync(after: nightfall);
        return node;
    }
}
