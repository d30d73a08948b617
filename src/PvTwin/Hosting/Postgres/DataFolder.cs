using System.Runtime.Versioning;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>The folder that holds a private PostgreSQL, locked for as long as this object lives.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class DataFolder : IDisposable
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const UnixFileMode Passable = UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
    private const string SystemFolder = "/var/lib/pvtwin";
    private const string ServerName = "postgres";

    private readonly FileStream held;

    private DataFolder(FileStream held, string serverFolder) => (this.held, ServerFolder) = (held, serverFolder);

    /// <summary>Open only to the server's user. It holds the cluster, the log and the socket.</summary>
    public string ServerFolder { get; }

    /// <summary>Root's home is closed to the user that the server runs as, so root gets a system folder.</summary>
    public static string Default(string name) =>
        Environment.IsPrivilegedProcess
            ? Path.Join(SystemFolder, name)
            : Path.Join(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "pvtwin",
                name
            );

    /// <summary>Finds the server's folder without taking the lock.</summary>
    /// <returns>Null if there is none.</returns>
    public static string? ServerFolderIn(string path) =>
        new DirectoryInfo(Path.Join(Path.GetFullPath(path), ServerName)) is { Exists: true } inside
            ? (inside.ResolveLinkTarget(returnFinalTarget: true) ?? inside).FullName
            : null;

    public static async Task<DataFolder> OpenAsync(string path, ServerUser user)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var isNew = !Directory.Exists(path) || !Directory.EnumerateFileSystemEntries(path).Any();
        Directory.CreateDirectory(path);
        var held = Lock(path);
        try
        {
            if (isNew && user.Name is not null)
            {
                File.SetUnixFileMode(path, File.GetUnixFileMode(path) | Passable);
            }

            var server = await ServerFolderAsync(path, user);
            await user.TakeAsync(server);
            return await user.CanEnterAsync(server)
                ? new DataFolder(held, server)
                : throw new SetupException(
                    $"PostgreSQL runs as the user {user.Name}, who cannot enter {server}. Move the data folder, for example to {SystemFolder}."
                );
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    public void Dispose() => held.Dispose();

    private static FileStream Lock(string path)
    {
        var file = Path.Join(path, "pvtwin.lock");
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(file))
        {
            throw new SetupException(
                $"Another PvTwin is using {path}. Stop it, or choose another folder with --data-dir."
            );
        }
    }

    /// <summary>Where the server's user cannot reach the data folder, the cluster lies in the system folder, behind a link.</summary>
    private static async Task<string> ServerFolderAsync(string path, ServerUser user)
    {
        var inside = new DirectoryInfo(Path.Join(path, ServerName));
        if (inside.LinkTarget is not null)
        {
            return inside.ResolveLinkTarget(returnFinalTarget: true) is { Exists: true } target
                ? target.FullName
                : throw new SetupException(
                    $"{inside} links to {inside.LinkTarget}, which is gone. Restore it, or remove the link to start empty."
                );
        }

        if (inside.Exists || await user.CanEnterAsync(path))
        {
            return Directory.CreateDirectory(inside.FullName, OwnerOnly).FullName;
        }

        Directory.CreateDirectory(SystemFolder);
        var outside = Directory
            .CreateDirectory(Path.Join(SystemFolder, $"linked-{Guid.NewGuid():N}"), OwnerOnly)
            .FullName;
        inside.CreateAsSymbolicLink(outside);
        return outside;
    }
}
