using Microsoft.AspNetCore.Http;

namespace PvTwin.Drills;

/// <summary>Many writers push to one system through two nodes, and none may be refused.</summary>
internal static class WritersDrill
{
    private const int Writers = 50;

    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(20);

    public static async Task RunAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var firstNode = await cluster.StartNodeAsync();
        var secondNode = await cluster.StartNodeAsync();
        Client[] admins = [firstNode.AsAdmin(), secondNode.AsAdmin()];
        var system = await admins[0].RegisterAsync(Samples.House);

        var witness = new Witness();
        for (var writer = 0; writer < Writers; writer++)
        {
            witness.StartPusher(admins[writer % admins.Length], system);
        }

        await Task.Delay(Duration);
        await witness.StopWritersAsync();

        witness.StatusCounts.Keys.ShouldBe([StatusCodes.Status200OK]);
        await new Audit(witness, cluster, admins[0]).RunAsync();
    }
}
