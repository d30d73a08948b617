using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting.Postgres;

namespace PvTwin.Hosting;

/// <summary>How a command uses the private server.</summary>
internal enum DatabaseUse
{
    /// <summary>Alone. It is made if there is none.</summary>
    Own,

    /// <summary>Beside the service, if that is running. It must exist.</summary>
    Shared,

    /// <summary>The demo never touches real data: it always has a private server, and an emptied database of its own in it.</summary>
    Demo,
}

/// <summary>The PostgreSQL that the service runs on: the configured one, or else a private one that stops with it.</summary>
/// <param name="Whereabouts">A line for the operator, without any password.</param>
internal sealed record Database(ServiceSettings Settings, string Whereabouts, IAsyncDisposable? Server)
    : IAsyncDisposable
{
    private const string Variable = "ConnectionStrings__PvTwin";

    public static async Task<Database> OpenAsync(string? dataFolder, DatabaseUse use)
    {
        var (isDemo, name) = use == DatabaseUse.Demo ? (true, "demo") : (false, "pvtwin");
        dataFolder =
            !string.IsNullOrWhiteSpace(dataFolder) ? dataFolder
            : OperatingSystem.IsWindows() ? null
            : DataFolder.Default(isDemo ? "demo" : "data");
        var keyFile = dataFolder is null ? null : Path.GetFullPath(Path.Join(dataFolder, "secret.key"));
        if (!isDemo && EnvironmentVariables.Read(Variable) is { } configured)
        {
            return new Database(
                new ServiceSettings { ConnectionString = configured, SecretKeyFile = keyFile },
                await CheckAsync(configured),
                null
            );
        }

        if (OperatingSystem.IsWindows())
        {
            throw new SetupException(
                $"The private PostgreSQL needs Linux or macOS. Use WSL, or run serve with a server named in {Variable}."
            );
        }

        if (use == DatabaseUse.Shared)
        {
            var folder = DataFolder.ServerFolderIn(dataFolder!)
                ?? throw new SetupException(
                    $"{dataFolder} holds no data. Name the service's folder with --data-dir, or set {Variable}."
                );
            if (await ServerSocket.FindAsync(PrivatePostgres.ClusterIn(folder)) is { } running)
            {
                return new Database(
                    new ServiceSettings { ConnectionString = running.ConnectionString(name) },
                    $"The data is in {folder}.",
                    null
                );
            }
        }

        var server = await PrivatePostgres.StartAsync(dataFolder!);
        try
        {
            var connectionString = await server.DatabaseAsync(name, emptied: isDemo);
            server.KeepRunning();
            var settings = new ServiceSettings
            {
                ConnectionString = connectionString,
                IsOnlyNode = true,
                SecretKeyFile = keyFile,
            };
            return new Database(settings, $"The data is in {server.Folder}.", server);
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public ValueTask DisposeAsync() => Server?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task<string> CheckAsync(string connectionString)
    {
        try
        {
            await using var connection = new NpgsqlConnection(connectionString);
            await connection.OpenAsync();
            return $"The data is in the database {connection.Database} on {connection.Host}.";
        }
        catch (Exception fault) when (fault is ArgumentException or KeyNotFoundException)
        {
            throw new SetupException(
                $"{Variable} is no connection string. It has the form Host=…;Database=…;Username=…;Password=…."
            );
        }
        catch (Exception fault) when (fault is NpgsqlException || Outage.Caused(fault))
        {
            throw new SetupException($"The PostgreSQL named in {Variable} cannot be used: {fault.Message}");
        }
    }
}
