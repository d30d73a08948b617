using System.Runtime.Versioning;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>The folder that holds a private PostgreSQL, locked for as long as this object lives.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class DataFolder : IDisposable
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const UnixFileMode OthersMayEnter = UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
    private const string SystemFolder = "/var/lib/pvtwin";
    private const string ServerFolderName = "postgres";
    private const string LockFileName = "pvtwin.lock";

    private readonly FileStream lockFile;

    private DataFolder(FileStream lockFile, string serverFolder)
    {
        this.lockFile = lockFile;
        ServerFolder = serverFolder;
    }

    /// <summary>It holds the cluster, the log and the socket, and is open only to the server's user.</summary>
    public string ServerFolder { get; }

    /// <summary>The data folder to use if the operator names none.</summary>
    public static string Default(string name)
    {
        // Root's home is closed to the user that the server runs as.
        if (Environment.IsPrivilegedProcess)
        {
            return Path.Join(SystemFolder, name);
        }

        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Join(applicationData, "pvtwin", name);
    }

    /// <summary>Finds the server's folder without taking the lock.</summary>
    /// <returns>Null if there is none.</returns>
    public static string? ServerFolderIn(string path)
    {
        var entry = new DirectoryInfo(Path.Join(Path.GetFullPath(path), ServerFolderName));
        if (!entry.Exists)
        {
            return null;
        }

        var folder = entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;
        return folder.FullName;
    }

    /// <summary>Creates the folder if it is missing, locks it, and gives the server's folder to the user.</summary>
    public static async Task<DataFolder> OpenAsync(string path, ServerUser user)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var isNew = !Directory.Exists(path) || !Directory.EnumerateFileSystemEntries(path).Any();
        Directory.CreateDirectory(path);

        var lockFile = Lock(path);
        try
        {
            // The permissions of a folder that is already in use are left as the operator set them.
            if (isNew && !user.IsCurrentUser)
            {
                File.SetUnixFileMode(path, File.GetUnixFileMode(path) | OthersMayEnter);
            }

            var serverFolder = await FindOrCreateServerFolderAsync(path, user);
            await HandOverAsync(serverFolder, user);
            return new DataFolder(lockFile, serverFolder);
        }
        catch
        {
            lockFile.Dispose();
            throw;
        }
    }

    public void Dispose() => lockFile.Dispose();

    private static FileStream Lock(string path)
    {
        var lockPath = Path.Join(path, LockFileName);
        try
        {
            return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            throw new SetupException(
                $"Another PvTwin is using {path}. Stop it, or choose another folder with --data-dir."
            );
        }
    }

    /// <summary>
    /// The server's folder lies in the data folder. Where the server's user cannot reach that, it lies in the system
    /// folder, and the data folder has a link to it.
    /// </summary>
    private static async Task<string> FindOrCreateServerFolderAsync(string path, ServerUser user)
    {
        var entry = new DirectoryInfo(Path.Join(path, ServerFolderName));
        if (entry.LinkTarget is not null)
        {
            return FollowLink(entry);
        }

        if (entry.Exists || await user.CanEnterAsync(path))
        {
            Directory.CreateDirectory(entry.FullName, OwnerOnly);
            return entry.FullName;
        }

        var linkedFolder = Path.Join(SystemFolder, $"linked-{Guid.NewGuid():N}");
        Directory.CreateDirectory(SystemFolder);
        Directory.CreateDirectory(linkedFolder, OwnerOnly);
        entry.CreateAsSymbolicLink(linkedFolder);
        return linkedFolder;
    }

    private static string FollowLink(DirectoryInfo link)
    {
        var target = link.ResolveLinkTarget(returnFinalTarget: true);
        if (target is null || !target.Exists)
        {
            throw new SetupException(
                $"{link} links to {link.LinkTarget}, which is gone. Restore it, or remove the link to start empty."
            );
        }

        return target.FullName;
    }

    private static async Task HandOverAsync(string serverFolder, ServerUser user)
    {
        await user.TakeOwnershipAsync(serverFolder);
        if (!await user.CanEnterAsync(serverFolder))
        {
            throw new SetupException(
                $"PostgreSQL runs as the user {user.Name}, who cannot enter {serverFolder}. "
                    + $"Move the data folder, for example to {SystemFolder}."
            );
        }
    }
}
