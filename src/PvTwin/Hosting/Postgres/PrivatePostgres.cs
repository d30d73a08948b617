using System.Runtime.Versioning;
using Npgsql;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>
/// A PostgreSQL server of the service's own, which runs until this object is disposed. It has no TCP port, only a
/// socket in a folder that is closed to other users, so it needs no password.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed class PrivatePostgres : IAsyncDisposable
{
    /// <summary>One failed check is not enough, so that a restart by the operator is left alone.</summary>
    private const int FailedChecksBeforeRestart = 2;

    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(3);

    private readonly DataFolder dataFolder;
    private readonly PostgresCluster cluster;
    private readonly ServerSocket socket;
    private readonly CancellationTokenSource stopping = new();
    private Task watchdog = Task.CompletedTask;

    private PrivatePostgres(DataFolder dataFolder, PostgresCluster cluster, ServerSocket socket)
    {
        this.dataFolder = dataFolder;
        this.cluster = cluster;
        this.socket = socket;
    }

    /// <summary>Where the data really lies.</summary>
    public string Folder => dataFolder.ServerFolder;

    /// <summary>Starts the server, or takes over one that outlived a killed service.</summary>
    public static async Task<PrivatePostgres> StartAsync(string path)
    {
        var user = await ServerUser.ChooseAsync();
        var dataFolder = await DataFolder.OpenAsync(path, user);
        try
        {
            var cluster = await PostgresCluster.OpenOrCreateAsync(dataFolder.ServerFolder, user);
            var socket = await ServerSocket.FindAsync(cluster.Folder);
            if (socket is null)
            {
                socket = ServerSocket.ChooseFor(dataFolder.ServerFolder);
                await cluster.StartAsync(socket);
            }

            return new PrivatePostgres(dataFolder, cluster, socket);
        }
        catch
        {
            dataFolder.Dispose();
            throw;
        }
    }

    /// <summary>Creates a database if it is missing.</summary>
    /// <param name="emptied">Whether to replace an existing one with an empty one.</param>
    /// <returns>Its connection string.</returns>
    public async Task<string> DatabaseAsync(string name, bool emptied = false)
    {
        await using var connection = await socket.ConnectAsync();
        if (emptied || !await DatabaseExistsAsync(connection, name))
        {
            await ExecuteAsync(connection, $"drop database if exists \"{name}\" with (force)");
            await ExecuteAsync(connection, $"create database \"{name}\"");
        }

        return socket.ConnectionString(name);
    }

    /// <summary>From now on, starts the server again if it dies. No one else would.</summary>
    public void KeepRunning() => watchdog = Task.Run(WatchAsync);

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await watchdog;
        stopping.Dispose();

        await cluster.StopAsync();
        socket.DeleteFolderIfTemporary();
        dataFolder.Dispose();
    }

    private async Task WatchAsync()
    {
        var failedChecks = 0;
        while (await WaitForNextCheckAsync())
        {
            var isRunning = await ServerSocket.FindAsync(cluster.Folder) is not null;
            failedChecks = isRunning ? 0 : failedChecks + 1;
            if (failedChecks >= FailedChecksBeforeRestart)
            {
                await TryRestartAsync();
            }
        }
    }

    /// <returns>False once the server is to stop.</returns>
    private async Task<bool> WaitForNextCheckAsync()
    {
        await Task.Delay(CheckInterval, stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return !stopping.IsCancellationRequested;
    }

    private async Task TryRestartAsync()
    {
        try
        {
            await cluster.StartAsync(socket);
        }
        catch (Exception exception) when (exception is SetupException or IOException)
        {
            await Console.Error.WriteLineAsync(exception.Message);
        }
    }

    private static async Task<bool> DatabaseExistsAsync(NpgsqlConnection connection, string name)
    {
        await using var query = new NpgsqlCommand("select 1 from pg_database where datname = $1", connection);
        query.Parameters.Add(new NpgsqlParameter { Value = name });
        return await query.ExecuteScalarAsync() is not null;
    }

    private static async Task ExecuteAsync(NpgsqlConnection connection, string sql)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
