using System.Globalization;
using System.Runtime.Versioning;
using Npgsql;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>
/// A PostgreSQL server of the service's own. It has no TCP port, only a socket in a folder that is closed to other users,
/// so it needs no password. One that outlived a killed service is taken over.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed class PrivatePostgres : IAsyncDisposable
{
    private const string SocketName = ".s.PGSQL.5432";
    private const string TempPrefix = "pvtwin-socket-";

    /// <summary>A socket's path holds 103 bytes on macOS, and 107 on Linux.</summary>
    private const int MaxSocketFolderLength = 88;

    private static readonly TimeSpan WatchTime = TimeSpan.FromSeconds(3);

    private readonly DataFolder folder;
    private readonly ServerUser user;
    private readonly CancellationTokenSource stopping = new();
    private string binaries = "";
    private ServerSocket socket = new("");
    private Task watch = Task.CompletedTask;

    private PrivatePostgres(DataFolder folder, ServerUser user) => (this.folder, this.user) = (folder, user);

    /// <summary>Where the data really lies.</summary>
    public string Folder => folder.ServerFolder;

    private string Cluster => ClusterIn(Folder);

    public static string ClusterIn(string serverFolder) => Path.Join(serverFolder, "cluster");

    public static async Task<PrivatePostgres> StartAsync(string dataFolder)
    {
        var user = await ServerUser.ChooseAsync();
        var server = new PrivatePostgres(await DataFolder.OpenAsync(dataFolder, user), user);
        try
        {
            await server.PrepareAsync();
            server.socket = await ServerSocket.FindAsync(server.Cluster)
                ?? await server.LaunchAsync(server.NewSocketFolder());
            return server;
        }
        catch
        {
            server.folder.Dispose();
            throw;
        }
    }

    /// <returns>The connection string of the database, which is made if it is missing.</returns>
    public async Task<string> DatabaseAsync(string name, bool emptied = false)
    {
        await using var connection = await socket.ConnectAsync();
        await using var exists = new NpgsqlCommand("select 1 from pg_database where datname = $1", connection)
        {
            Parameters = { new() { Value = name } },
        };
        if (emptied || await exists.ExecuteScalarAsync() is null)
        {
            foreach (
                var sql in (string[])[$"drop database if exists \"{name}\" with (force)", $"create database \"{name}\""]
            )
            {
                await using var command = new NpgsqlCommand(sql, connection);
                await command.ExecuteNonQueryAsync();
            }
        }

        return socket.ConnectionString(name);
    }

    /// <summary>From now on, starts the server again if it dies. No one else would.</summary>
    public void KeepRunning() =>
        watch = Task.Run(async () =>
        {
            // Two checks must fail, so that a restart by the operator is left alone.
            for (var misses = 0; !stopping.IsCancellationRequested; )
            {
                await Task.Delay(WatchTime, stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                misses =
                    stopping.IsCancellationRequested || await ServerSocket.FindAsync(Cluster) is not null
                        ? 0
                        : misses + 1;
                try
                {
                    socket = misses > 1 ? await LaunchAsync(socket.Folder) : socket;
                }
                catch (Exception fault) when (fault is SetupException or IOException)
                {
                    await Console.Error.WriteLineAsync(fault.Message);
                }
            }
        });

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await watch;
        stopping.Dispose();
        await user.TryRunAsync(Path.Join(binaries, "pg_ctl"), ["stop", "--mode=fast", "--wait"], Folder, Cluster);
        if (
            Path.GetFileName(socket.Folder).StartsWith(TempPrefix, StringComparison.Ordinal)
            && Directory.Exists(socket.Folder)
        )
        {
            Directory.Delete(socket.Folder, recursive: true);
        }

        folder.Dispose();
    }

    /// <summary>A new cluster gets its name only once it is whole, so that a kill cannot leave half of one.</summary>
    private async Task PrepareAsync()
    {
        if (Directory.Exists(Cluster))
        {
            var major = int.Parse(
                await File.ReadAllTextAsync(Path.Join(Cluster, "PG_VERSION")),
                CultureInfo.InvariantCulture
            );
            binaries = await PostgresBinaries.FindAsync(major, user);
            return;
        }

        binaries = await PostgresBinaries.FindAsync(null, user);
        var draft = Path.Join(Folder, $"draft-{Guid.NewGuid():N}");
        await user.RunAsync(
            Path.Join(binaries, "initdb"),
            [$"--username={ServerSocket.Role}", "--auth=trust", "--encoding=UTF8", "--locale=C"],
            Folder,
            draft
        );
        await File.AppendAllTextAsync(Path.Join(draft, "postgresql.conf"), "\ninclude = '../pvtwin.conf'\n");
        Directory.Move(draft, Cluster);
    }

    private string NewSocketFolder() =>
        Folder.Length <= MaxSocketFolderLength
        && Folder.All(letter => char.IsAsciiLetterOrDigit(letter) || "/._-".Contains(letter))
            ? Folder
            : $"/tmp/{TempPrefix}{Guid.NewGuid():N}";

    private async Task<ServerSocket> LaunchAsync(string socketFolder)
    {
        if (
            File.Exists(ServerSocket.PidFile(Cluster))
            && File.ReadLines(ServerSocket.PidFile(Cluster)).ElementAtOrDefault(1) != Cluster
        )
        {
            // It came with a copy of the folder.
            File.Delete(ServerSocket.PidFile(Cluster));
        }

        Directory.CreateDirectory(socketFolder, DataFolder.OwnerOnly);
        File.Delete(Path.Join(socketFolder, SocketName + ".lock"));
        await File.WriteAllLinesAsync(
            Path.Join(Folder, "pvtwin.conf"),
            [
                "# Written by PvTwin at each start.",
                "listen_addresses = ''",
                "port = 5432",
                $"unix_socket_directories = '{socketFolder}'",
                "max_connections = 200",
                "jit = off",
            ]
        );
        await user.TakeAsync(Path.Join(Folder, "pvtwin.conf"));
        await user.TakeAsync(socketFolder);
        if (
            !(
                await user.TryRunAsync(
                    Path.Join(binaries, "pg_ctl"),
                    ["start", "--wait", "--timeout=600", "--log=server.log"],
                    Folder,
                    Cluster
                )
            ).Succeeded
        )
        {
            var log = Path.Join(Folder, "server.log");
            throw new SetupException(
                $"PostgreSQL did not start. {log} ends:\n{string.Join('\n', File.Exists(log) ? File.ReadLines(log).TakeLast(5) : [])}"
            );
        }

        return new ServerSocket(socketFolder);
    }
}
