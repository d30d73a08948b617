using System.Net.Sockets;
using Npgsql;

namespace PvTwin.Hosting.Postgres;

/// <summary>The way to a running private server.</summary>
internal sealed record ServerSocket(string Folder)
{
    public const string Role = "pvtwin";

    /// <summary>The socket decides, not the process id: after a reboot that may belong to another program.</summary>
    /// <returns>Null if no server runs on the cluster.</returns>
    public static async Task<ServerSocket?> FindAsync(string cluster)
    {
        for (var attempt = 0; attempt < 600; attempt++)
        {
            try
            {
                // The file may have come with a copy of the folder. The server that it names is then the original's.
                if (
                    await File.ReadAllLinesAsync(PidFile(cluster)) is not [_, var named, _, _, [_, ..] folder, ..]
                    || named != cluster
                )
                {
                    return null;
                }

                var socket = new ServerSocket(folder);
                await using var connection = await socket.ConnectAsync();
                return socket;
            }
            catch (PostgresException fault)
                when (fault.SqlState is PostgresErrorCodes.CannotConnectNow or PostgresErrorCodes.TooManyConnections)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(100));
            }
            catch (Exception fault)
                when (fault is NpgsqlException or SocketException or FileNotFoundException or DirectoryNotFoundException
                )
            {
                return null;
            }
        }

        return null;
    }

    public static string PidFile(string cluster) => Path.Join(cluster, "postmaster.pid");

    public async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(ConnectionString("postgres") + ";Pooling=false");
        await connection.OpenAsync();
        return connection;
    }

    public string ConnectionString(string database) =>
        new NpgsqlConnectionStringBuilder
        {
            Host = Folder,
            Port = 5432,
            Username = Role,
            Database = database,
        }.ToString();
}
