using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>Finds an installed PostgreSQL. scripts/install-postgres looks in the same places.</summary>
internal static partial class PostgresBinaries
{
    public const string Variable = "PVTWIN_POSTGRES_BIN";

    /// <summary>The oldest that the tests have run on.</summary>
    private const int MinMajor = 15;

    /// <param name="major">That of an existing data folder, which no other version can open; null for the newest.</param>
    /// <returns>The folder that holds initdb, pg_ctl and postgres.</returns>
    public static async Task<string> FindAsync(int? major, ServerUser user)
    {
        List<(string Folder, int Major)> found = [];
        foreach (var folder in Candidates().Distinct().Where(folder => File.Exists(Path.Join(folder, "initdb"))))
        {
            if (
                await user.TryRunAsync(Path.Join(folder, "postgres"), ["--version"]) is { Succeeded: true } run
                && MajorVersion().Match(run.Output) is { Success: true } match
            )
            {
                found.Add((folder, int.Parse(match.Value, CultureInfo.InvariantCulture)));
            }
        }

        return found
            .Where(binaries => major is null ? binaries.Major >= MinMajor : binaries.Major == major)
            .OrderByDescending(binaries => binaries.Major)
            .Select(binaries => binaries.Folder)
            .FirstOrDefault()
            ?? throw new SetupException(
                major is null
                    ? $"No PostgreSQL {MinMajor} or later was found. Install it with 'apt-get install postgresql' or 'brew install postgresql@17', "
                        + $"or name its bin folder in {Variable}, or name a running server in ConnectionStrings__PvTwin."
                    : $"The data folder was made by PostgreSQL {major}, which was not found. Install that version, or name its bin folder in {Variable}."
            );
    }

    private static IEnumerable<string> Candidates()
    {
        if (EnvironmentVariables.Read(Variable) is { } named)
        {
            return [Path.GetFullPath(named)];
        }

        const string FromConda = "pvtwin/postgres/bin";
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return
        [
            .. EnvironmentVariables.Read("PATH")?.Split(Path.PathSeparator).Where(Path.IsPathRooted) ?? [],
            .. Under("/usr/lib/postgresql", "*", "bin"),
            .. Under("/usr", "pgsql-*", "bin"),
            .. Under("/opt/homebrew/opt", "postgresql*", "bin"),
            .. Under("/usr/local/opt", "postgresql*", "bin"),
            .. Under("/home/linuxbrew/.linuxbrew/opt", "postgresql*", "bin"),
            Path.Join(home, ".cache", FromConda),
            Path.Join("/var/cache", FromConda),
        ];
    }

    private static IEnumerable<string> Under(string parent, string pattern, string tail) =>
        Directory.Exists(parent)
            ? Directory
                .EnumerateDirectories(parent, pattern, new EnumerationOptions())
                .Select(folder => Path.Join(folder, tail))
            : [];

    [GeneratedRegex(@"\d+")]
    private static partial Regex MajorVersion();
}
