using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>
/// Finds the folder that holds initdb, pg_ctl and postgres. scripts/install-postgres looks in the same places.
/// </summary>
internal static partial class PostgresBinaries
{
    /// <summary>The oldest version that the tests have run on.</summary>
    private const int MinMajorVersion = 15;

    /// <summary>Where scripts/install-postgres puts the programs, within a cache folder.</summary>
    private const string InstalledByScript = "pvtwin/postgres/bin";

    /// <summary>Finds the newest version, for a new cluster.</summary>
    public static async Task<string> FindNewestAsync(ServerUser user)
    {
        var installations = await FindAllAsync(user);
        var newest = installations.MaxBy(installation => installation.MajorVersion);
        if (newest is null || newest.MajorVersion < MinMajorVersion)
        {
            throw new SetupException(
                $"No PostgreSQL {MinMajorVersion} or later was found. "
                    + "Install it with 'apt-get install postgresql' or 'brew install postgresql@17', "
                    + $"or name its bin folder in {PostgresVariables.BinFolder}, "
                    + $"or name a running server in {PostgresVariables.Connection}."
            );
        }

        return newest.Folder;
    }

    /// <summary>Finds the version that made a cluster. No other can open it.</summary>
    public static async Task<string> FindVersionAsync(int majorVersion, ServerUser user)
    {
        var installations = await FindAllAsync(user);
        var match = installations.Find(installation => installation.MajorVersion == majorVersion);
        if (match is null)
        {
            throw new SetupException(
                $"The data folder was made by PostgreSQL {majorVersion}, which was not found. "
                    + $"Install that version, or name its bin folder in {PostgresVariables.BinFolder}."
            );
        }

        return match.Folder;
    }

    /// <summary>The installations that the user can run.</summary>
    private static async Task<List<Installation>> FindAllAsync(ServerUser user)
    {
        var folders = CandidateFolders().Distinct().Where(folder => File.Exists(Path.Join(folder, "initdb")));

        List<Installation> installations = [];
        foreach (var folder in folders)
        {
            var run = await user.TryRunAsync(Path.Join(folder, "postgres"), ["--version"]);
            var version = FirstNumber().Match(run.Output);
            if (run.Succeeded && version.Success)
            {
                installations.Add(new Installation(folder, int.Parse(version.Value, CultureInfo.InvariantCulture)));
            }
        }

        return installations;
    }

    private static IEnumerable<string> CandidateFolders()
    {
        if (EnvironmentVariables.Read(PostgresVariables.BinFolder) is { } namedFolder)
        {
            return [Path.GetFullPath(namedFolder)];
        }

        var searchPath = EnvironmentVariables.Read("PATH")?.Split(Path.PathSeparator) ?? [];
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return
        [
            .. searchPath.Where(Path.IsPathRooted),
            .. BinFoldersUnder("/usr/lib/postgresql", "*"),
            .. BinFoldersUnder("/usr", "pgsql-*"),
            .. BinFoldersUnder("/opt/homebrew/opt", "postgresql*"),
            .. BinFoldersUnder("/usr/local/opt", "postgresql*"),
            .. BinFoldersUnder("/home/linuxbrew/.linuxbrew/opt", "postgresql*"),
            Path.Join(home, ".cache", InstalledByScript),
            Path.Join("/var/cache", InstalledByScript),
        ];
    }

    private static IEnumerable<string> BinFoldersUnder(string parent, string pattern)
    {
        if (!Directory.Exists(parent))
        {
            return [];
        }

        var folders = Directory.EnumerateDirectories(parent, pattern, new EnumerationOptions());
        return folders.Select(folder => Path.Join(folder, "bin"));
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex FirstNumber();

    private sealed record Installation(string Folder, int MajorVersion);
}
