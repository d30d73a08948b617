using System.Globalization;
using System.Runtime.Versioning;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>The files of a private server, which PostgreSQL calls a cluster, and the programs that run it.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class PostgresCluster
{
    private const string SettingsFileName = "pvtwin.conf";
    private const string LogFileName = "server.log";
    private const int LogLinesOnFailure = 5;
    private const int MaxConnections = 200;

    /// <summary>After a crash, the server recovers from its log before it has started.</summary>
    private const int StartTimeoutSeconds = 600;

    private readonly string serverFolder;
    private readonly string binFolder;
    private readonly ServerUser user;

    private PostgresCluster(string serverFolder, string binFolder, ServerUser user)
    {
        this.serverFolder = serverFolder;
        this.binFolder = binFolder;
        this.user = user;
    }

    public string Folder => FolderIn(serverFolder);

    public static string FolderIn(string serverFolder) => Path.Join(serverFolder, "cluster");

    public static async Task<PostgresCluster> OpenOrCreateAsync(string serverFolder, ServerUser user)
    {
        var folder = FolderIn(serverFolder);
        if (Directory.Exists(folder))
        {
            var version = await File.ReadAllTextAsync(Path.Join(folder, "PG_VERSION"));
            var majorVersion = int.Parse(version, CultureInfo.InvariantCulture);
            return new PostgresCluster(serverFolder, await PostgresBinaries.FindVersionAsync(majorVersion, user), user);
        }

        var cluster = new PostgresCluster(serverFolder, await PostgresBinaries.FindNewestAsync(user), user);
        await cluster.CreateAsync();
        return cluster;
    }

    /// <summary>Starts a server on the socket, and waits until it takes connections.</summary>
    public async Task StartAsync(ServerSocket socket)
    {
        DeleteCopiedPidFile();
        await PrepareSocketFolderAsync(socket);
        await WriteSettingsAsync(socket);

        var start = await RunPgCtlAsync("start", "--wait", $"--timeout={StartTimeoutSeconds}", $"--log={LogFileName}");
        if (!start.Succeeded)
        {
            var log = Path.Join(serverFolder, LogFileName);
            var lastLines = File.Exists(log) ? File.ReadLines(log).TakeLast(LogLinesOnFailure) : [];
            throw new SetupException($"PostgreSQL did not start. {log} ends:\n{string.Join('\n', lastLines)}");
        }
    }

    /// <summary>Stops the server in order, if one is running.</summary>
    public Task StopAsync() => RunPgCtlAsync("stop", "--mode=fast", "--wait");

    /// <summary>A new cluster gets its name only once it is whole, so that a kill cannot leave half of one.</summary>
    private async Task CreateAsync()
    {
        var draft = Path.Join(serverFolder, $"draft-{Guid.NewGuid():N}");
        string[] arguments = [$"--username={ServerSocket.Role}", "--auth=trust", "--encoding=UTF8", "--locale=C"];
        await user.RunAsync(Path.Join(binFolder, "initdb"), arguments, serverFolder, draft);

        await File.AppendAllTextAsync(Path.Join(draft, "postgresql.conf"), $"\ninclude = '../{SettingsFileName}'\n");
        Directory.Move(draft, Folder);
    }

    /// <summary>A copy of a running server's folder has the original's pid file, which would block the start.</summary>
    private void DeleteCopiedPidFile()
    {
        var path = PidFile.PathIn(Folder);
        if (File.Exists(path) && PidFile.ReadIn(Folder).ClusterFolder != Folder)
        {
            File.Delete(path);
        }
    }

    private async Task PrepareSocketFolderAsync(ServerSocket socket)
    {
        Directory.CreateDirectory(socket.Folder, DataFolder.OwnerOnly);
        File.Delete(socket.LockFile);
        await user.TakeOwnershipAsync(socket.Folder);
    }

    private async Task WriteSettingsAsync(ServerSocket socket)
    {
        string[] settings =
        [
            "# Written by PvTwin at each start.",
            "listen_addresses = ''",
            $"port = {ServerSocket.Port}",
            $"unix_socket_directories = '{socket.Folder}'",
            $"max_connections = {MaxConnections}",
            "jit = off",
        ];

        var path = Path.Join(serverFolder, SettingsFileName);
        await File.WriteAllLinesAsync(path, settings);
        await user.TakeOwnershipAsync(path);
    }

    private Task<ProgramRun> RunPgCtlAsync(params string[] arguments) =>
        user.TryRunAsync(Path.Join(binFolder, "pg_ctl"), arguments, serverFolder, Folder);
}
