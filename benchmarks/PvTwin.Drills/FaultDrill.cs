namespace PvTwin.Drills;

/// <summary>Real faults on real processes. A drill fails unless its <see cref="Witness"/> finds everything in order afterwards.</summary>
internal static class FaultDrill
{
    private const string Unreviewed =
        "select count(*) from pvtwin.mt_doc_system s where search_name = 'expired' and not exists (select from pvtwin.mt_doc_outlook o where o.id = s.id)";

    /// <summary>Twenty times, the service is killed while imports and the nightly run are both under way.</summary>
    public static async Task KillsAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var (witness, random) = (new Witness(), new Random(1));
        await (await cluster.StartNodeAsync()).SignalAsync("TERM");
        for (var kill = 0; kill < 20; kill++)
        {
            var night = DateTimeOffset.UtcNow;
            await cluster.NightFallsAsync(150 - (int)Math.Min(140, await cluster.SqlAsync<long>(Unreviewed)));
            var node = await cluster.StartNodeAsync();
            await NightlyRunAsync(node, night);
            await WhileWritingAsync(
                stop => [.. Enumerable.Range(0, 3).Select(_ => witness.ImportAsync(node.As(Bench.AdminKey), stop))],
                async () =>
                {
                    await Task.Delay(random.Next(1500, 4000));
                    await node.SignalAsync("KILL");
                }
            );
            Console.WriteLine(
                $"Kill {kill + 1} left {await cluster.SqlAsync<long>(Unreviewed)} systems of the nightly run undone."
            );
        }

        await witness.CheckAsync(cluster, (await cluster.StartNodeAsync()).As(Bench.AdminKey));
    }

    /// <summary>PostgreSQL is shut down, and later crashes, under imports, pushes and the nightly run.</summary>
    public static async Task OutageAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        var (witness, node) = (new Witness(), await cluster.StartNodeAsync());
        var (admin, system) = (node.As(Bench.AdminKey), await node.As(Bench.AdminKey).RegisterAsync(Samples.House));
        await WhileWritingAsync(
            stop =>
                [
                    witness.ImportAsync(admin, stop),
                    .. Enumerable.Range(0, 4).Select(_ => witness.PushAsync(admin, system, stop)),
                ],
            async () =>
            {
                foreach (var crashes in (bool[])[false, true])
                {
                    var night = DateTimeOffset.UtcNow;
                    await cluster.NightFallsAsync(300);
                    await NightlyRunAsync(node, night);
                    await Task.Delay(1000);
                    await cluster.StopDatabaseAsync(crashes);
                    for (var second = 0; second < 15; second++, await Task.Delay(1000))
                    {
                        (await admin.GetAsync(system + "/outlook")).Expect(503);
                        (await node.As(null).GetAsync("/health/ready")).Expect(503);
                        (await node.As(null).GetAsync("/health/live")).Expect(200);
                    }

                    await cluster.StartDatabaseAsync();
                    var back = await Bench.SecondsAsync(() =>
                        Eventually.TrueAsync(async () => (await admin.GetAsync(system)).Status == 200, "an answer")
                    );
                    Console.WriteLine(
                        $"After a {(crashes ? "crash" : "shutdown")} and 15 s of 503, the service answered {back:0.0} s after PostgreSQL was back."
                    );
                    await Task.Delay(5000);
                }
            }
        );
        witness.Statuses.Keys.ShouldNotContain(0);
        await witness.CheckAsync(cluster, admin);
    }

    /// <summary>Two nodes share a nightly run, and the first, which leads, is killed.</summary>
    public static async Task FailoverAsync()
    {
        const string Owners =
            "select count(distinct owner_id) from pvtwin_messages.wolverine_incoming_envelopes where status = 'Incoming' and received_at like 'postgresql:%' and owner_id > 0";
        await using var cluster = await Cluster.StartAsync();
        var (witness, first, second) = (new Witness(), await cluster.StartNodeAsync(), await cluster.StartNodeAsync());
        var system = await first.As(Bench.AdminKey).RegisterAsync(Samples.House);
        await WhileWritingAsync(
            stop =>
                [
                    .. new[] { first, second }
                        .Select(node => node.As(Bench.AdminKey))
                        .SelectMany(admin =>
                            new[] { witness.ImportAsync(admin, stop), witness.PushAsync(admin, system, stop) }
                        ),
                ],
            async () =>
            {
                await cluster.NightFallsAsync(1000);
                await Eventually.TrueAsync(
                    async () => await cluster.SqlAsync<long>(Owners) == 2,
                    "both nodes to work on the run"
                );
                await Task.Delay(2000);
                await first.SignalAsync("KILL");
                Console.WriteLine(
                    $"Both nodes held a share of the run. The kill left {await cluster.SqlAsync<long>(Unreviewed)} systems undone."
                );
                await Task.Delay(2000);
            }
        );
        await witness.CheckAsync(cluster, second.As(Bench.AdminKey));
        var night = DateTimeOffset.UtcNow;
        await cluster.NightFallsAsync(0);
        await NightlyRunAsync(second, night);
        Console.WriteLine("The surviving node started the next nightly run.");
    }

    /// <summary>Fifty writers push to one system through two nodes for 20 s.</summary>
    public static async Task WritersAsync()
    {
        await using var cluster = await Cluster.StartAsync();
        Client[] nodes =
        [
            (await cluster.StartNodeAsync()).As(Bench.AdminKey),
            (await cluster.StartNodeAsync()).As(Bench.AdminKey),
        ];
        var (witness, system) = (new Witness(), await nodes[0].RegisterAsync(Samples.House));
        await WhileWritingAsync(
            stop => [.. Enumerable.Range(0, 50).Select(writer => witness.PushAsync(nodes[writer % 2], system, stop))],
            () => Task.Delay(20_000)
        );
        witness.Statuses.Keys.ShouldBe([200]);
        await witness.CheckAsync(cluster, nodes[0]);
    }

    private static Task NightlyRunAsync(RunningProgram node, DateTimeOffset after) =>
        Eventually.TrueAsync(
            async () =>
                (DateTimeOffset?)(await node.As(Bench.AdminKey).ReadAsync("/v1/status"))["lastNightlyRunAt"] > after,
            "the nightly run"
        );

    private static async Task WhileWritingAsync(Func<CancellationToken, Task[]> startWriters, Func<Task> faults)
    {
        using var stop = new CancellationTokenSource();
        var writers = startWriters(stop.Token);
        await faults();
        await stop.CancelAsync();
        await Task.WhenAll(writers);
    }
}
