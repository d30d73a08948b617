using Npgsql;
using PvTwin.Formats.Json;
using PvTwin.Hosting;
using PvTwin.Hosting.Postgres;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Drills;

/// <summary>A PostgreSQL that the drill starts and stops, and nodes of the service on it.</summary>
internal sealed class Cluster : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private readonly List<RunningProgram> nodes = [];
    private PrivatePostgres server = null!;
    private string connectionString = "";

    public static async Task<Cluster> StartAsync()
    {
        var cluster = new Cluster();
        await cluster.StartDatabaseAsync();
        return cluster;
    }

    public async Task StartDatabaseAsync()
    {
        server = await PrivatePostgres.StartAsync(folder.Path);
        connectionString = await server.DatabaseAsync("pvtwin");
    }

    /// <param name="crashes">Without a checkpoint, so that the next start recovers from the log.</param>
    public async Task StopDatabaseAsync(bool crashes)
    {
        var pidFile = ServerSocket.PidFile(PrivatePostgres.ClusterIn(server.Folder));
        await RunningProgram.SignalAsync(
            int.Parse(File.ReadLines(pidFile).First(), System.Globalization.CultureInfo.InvariantCulture),
            crashes ? "QUIT" : "INT"
        );
        await server.DisposeAsync();
    }

    public async Task<RunningProgram> StartNodeAsync()
    {
        nodes.Add(
            await RunningProgram.StartAsync(
                "serve",
                folder["node"],
                ("ConnectionStrings__PvTwin", connectionString),
                ("PVTWIN_ADMIN_KEY", Bench.AdminKey)
            )
        );
        return nodes[^1];
    }

    public async Task<T> SqlAsync<T>(string sql)
    {
        await using var database = NpgsqlDataSource.Create(connectionString);
        await using var command = database.CreateCommand(sql);
        return (T)(await command.ExecuteScalarAsync())!;
    }

    /// <summary>Adds systems whose tariff has ended unnoticed, as if overnight, and makes the nightly run's trigger due.</summary>
    public async Task NightFallsAsync(int systems)
    {
        await using var database = NpgsqlDataSource.Create(connectionString);
        await using var store = Storage.Open(database);
        await using var session = store.LightweightSession();
        var ownerId = await SqlAsync<Guid>("select id from pvtwin.mt_doc_account");
        var spec = TwinJson.Read<SystemSpec>(
            Households.Json(
                Samples.House.With(
                    $"'name': 'Expired', 'commissionedOn': '{DateTime.UtcNow.Year - 21}-06-01', 'arrays': [{{ 'id': 'roof', 'peakKwp': 5 }}]"
                )
            )
        );
        for (var added = 0; added < systems; added++)
        {
            session.Events.StartStream(
                Guid.NewGuid(),
                new SystemRegistered
                {
                    EffectiveOn = spec.CommissionedOn,
                    OwnerId = ownerId,
                    System = spec,
                }
            );
        }

        await session.SaveChangesAsync();
        await SqlAsync<int>(
            $"update qrtz_triggers set next_fire_time = {DateTime.UtcNow.Ticks} where trigger_name = 'nightly-run' returning 1"
        );
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var node in nodes)
        {
            await node.DisposeAsync();
        }

        await server.DisposeAsync();
        folder.Dispose();
    }
}
