using System.Diagnostics;
using Npgsql;
using PvTwin.Hosting.Postgres;

namespace PvTwin.Drills;

/// <summary>The service in a process of its own, with an empty database.</summary>
internal sealed class Bench(TempFolder folder) : IAsyncDisposable
{
    public const string AdminKey = "the-admin-key-of-the-drills";

    public RunningProgram Program { get; private set; } = null!;

    public Client Admin { get; private set; } = null!;

    public static async Task<Bench> StartAsync()
    {
        var bench = new Bench(new TempFolder());
        await bench.LaunchAsync();
        return bench;
    }

    public static async Task<double> SecondsAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static async Task<double> MedianAsync(int runs, Func<Task<double>> measure)
    {
        List<double> values = [];
        for (var run = 0; run < runs; run++)
        {
            values.Add(await measure());
        }

        return Percentile(values, 0.5);
    }

    public static double Percentile(IReadOnlyCollection<double> values, double share) =>
        values.Order().ElementAt((int)(share * values.Count));

    /// <summary>Waits until every system is reviewed.</summary>
    public static async Task CaughtUpAsync(Client admin)
    {
        for (
            var giveUpAt = DateTime.UtcNow.AddMinutes(20);
            await admin.ReadAsync("/v1/status") is var status && status.Number("systemsBehind") > 0;
            await Task.Delay(500)
        )
        {
            status.Items("failures").ShouldBeEmpty();
            DateTime.UtcNow.ShouldBeLessThan(giveUpAt, status.ToJsonString());
        }
    }

    /// <summary>The new process has no warm code and no peak of memory.</summary>
    public async Task RestartAsync()
    {
        await Program.DisposeAsync();
        await LaunchAsync();
    }

    public async Task<object?> SqlAsync(string sql)
    {
        var socket = await ServerSocket.FindAsync(PrivatePostgres.ClusterIn(DataFolder.ServerFolderIn(folder.Path)!));
        await using var database = NpgsqlDataSource.Create(socket!.ConnectionString("pvtwin") + ";Command Timeout=0");
        await using var command = database.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }

    /// <summary>Copies the rows of every system under new ids, in one transaction. Loading that many through the service would take an hour.</summary>
    /// <param name="tables">Each with the column that holds the system's id, as in <c>mt_doc_week:system_id</c>.</param>
    public Task MultiplyAsync(int times, string tables) =>
        SqlAsync(
            $"create temp table ids as select id as was, gen_random_uuid() as becomes from pvtwin.mt_doc_system, generate_series(2, {times});"
                + string.Concat(
                    tables
                        .Split(' ')
                        .Select(table => table.Split(':'))
                        .Select(table =>
                            $"""
                                insert into pvtwin.{table[0]} select made.* from pvtwin.{table[
                                    0
                                ]} t join ids on ids.was = t.{table[1]},
                                    jsonb_populate_record(null::pvtwin.{table[0]}, replace(replace(to_jsonb(t)::text,
                                        was::text, becomes::text), replace(was::text, '-', ''), replace(becomes::text, '-', ''))::jsonb) made order by becomes;
                                """
                        )
                )
        );

    public async ValueTask DisposeAsync()
    {
        await Program.DisposeAsync();
        Console.Write(Program.Output.Contains(" fail: ") ? Program.Output : "");
        folder.Dispose();
    }

    private async Task LaunchAsync()
    {
        Program = await RunningProgram.StartAsync(
            "serve",
            folder.Path,
            ("PVTWIN_ADMIN_KEY", AdminKey),
            ("PVTWIN_REQUESTS_PER_SECOND", "100000")
        );
        Admin = Program.As(AdminKey);
    }
}
