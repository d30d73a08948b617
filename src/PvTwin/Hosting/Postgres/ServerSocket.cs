using System.Net.Sockets;
using Npgsql;

namespace PvTwin.Hosting.Postgres;

/// <summary>The Unix socket on which a private server listens.</summary>
/// <param name="Folder">The folder that holds it.</param>
internal sealed record ServerSocket(string Folder)
{
    public const string Role = "pvtwin";

    /// <summary>No TCP port is opened. The number is only a part of the socket's name.</summary>
    public const int Port = 5432;

    private const string TemporaryFolderPrefix = "pvtwin-socket-";

    /// <summary>A socket's whole path holds 103 bytes on macOS, and 107 on Linux.</summary>
    private const int MaxFolderLength = 88;

    /// <summary>With the <see cref="RetryDelay"/>, a server that is starting or full gets a minute.</summary>
    private const int MaxAttempts = 600;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(100);

    public string LockFile => Path.Join(Folder, $".s.PGSQL.{Port}.lock");

    /// <summary>A socket in the server's folder, or in a temporary one if that path is too long or unusual.</summary>
    public static ServerSocket ChooseFor(string serverFolder)
    {
        var isSuitable = serverFolder.Length <= MaxFolderLength && serverFolder.All(NeedsNoQuoting);
        return new ServerSocket(isSuitable ? serverFolder : $"/tmp/{TemporaryFolderPrefix}{Guid.NewGuid():N}");
    }

    /// <summary>
    /// Finds the server that runs on a cluster, by connecting to it. Its process id would not do: after a reboot, that
    /// may belong to another program.
    /// </summary>
    /// <returns>Null if none is running.</returns>
    public static async Task<ServerSocket?> FindAsync(string clusterFolder)
    {
        for (var attempt = 0; attempt < MaxAttempts; attempt++)
        {
            try
            {
                return await ProbeAsync(clusterFolder);
            }
            catch (PostgresException exception) when (MeansServerIsBusy(exception))
            {
                await Task.Delay(RetryDelay);
            }
            catch (Exception exception) when (MeansNoServer(exception))
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>Connects to the maintenance database, from which the others are created.</summary>
    public async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(ConnectionString("postgres") + ";Pooling=false");
        await connection.OpenAsync();
        return connection;
    }

    public string ConnectionString(string database)
    {
        var builder = new NpgsqlConnectionStringBuilder
        {
            Host = Folder,
            Port = Port,
            Username = Role,
            Database = database,
        };
        return builder.ToString();
    }

    public void DeleteFolderIfTemporary()
    {
        var isTemporary = Path.GetFileName(Folder).StartsWith(TemporaryFolderPrefix, StringComparison.Ordinal);
        if (isTemporary && Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    private static async Task<ServerSocket?> ProbeAsync(string clusterFolder)
    {
        // A pid file that came with a copy of the folder names the original's server.
        var pidFile = PidFile.ReadIn(clusterFolder);
        if (pidFile.ClusterFolder != clusterFolder || string.IsNullOrEmpty(pidFile.SocketFolder))
        {
            return null;
        }

        var socket = new ServerSocket(pidFile.SocketFolder);
        await using var connection = await socket.ConnectAsync();
        return socket;
    }

    private static bool MeansServerIsBusy(PostgresException exception) =>
        exception.SqlState is PostgresErrorCodes.CannotConnectNow or PostgresErrorCodes.TooManyConnections;

    private static bool MeansNoServer(Exception exception) =>
        exception is NpgsqlException or SocketException or FileNotFoundException or DirectoryNotFoundException;

    private static bool NeedsNoQuoting(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '/' or '.' or '_' or '-';
}
