using System.ComponentModel;
using System.Diagnostics;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <param name="Output">Standard output, followed by standard error.</param>
internal sealed record ProgramRun(bool Succeeded, string Output);

/// <summary>
/// The user that PostgreSQL's programs run as. That is the current user, unless it is root, which they refuse.
/// </summary>
/// <param name="Name">Null for the current user.</param>
internal sealed record ServerUser(string? Name)
{
    private const string RootFolder = "/";

    private static readonly ServerUser Current = new(Name: null);

    public bool IsCurrentUser => Name is null;

    public static async Task<ServerUser> ChooseAsync()
    {
        if (!Environment.IsPrivilegedProcess)
        {
            return Current;
        }

        var lookUp = await Current.TryRunAsync("id", ["postgres"]);
        return new ServerUser(lookUp.Succeeded ? "postgres" : "nobody");
    }

    public async Task<bool> CanEnterAsync(string folder)
    {
        if (IsCurrentUser)
        {
            return true;
        }

        var test = await TryRunAsync("test", ["-x", folder]);
        return test.Succeeded;
    }

    /// <summary>Makes this user the owner of a file, or of a folder and all that is in it.</summary>
    public async Task TakeOwnershipAsync(string path)
    {
        if (Name is not null)
        {
            await Current.RunAsync("chown", ["-R", "-h", Name, path]);
        }
    }

    /// <exception cref="SetupException">The program failed.</exception>
    public async Task RunAsync(
        string program,
        string[] arguments,
        string workingFolder = RootFolder,
        string? clusterFolder = null
    )
    {
        var run = await TryRunAsync(program, arguments, workingFolder, clusterFolder);
        if (!run.Succeeded)
        {
            throw new SetupException($"{Path.GetFileName(program)} failed: {run.Output}");
        }
    }

    /// <param name="clusterFolder">It is passed as PGDATA, because pg_ctl hands its arguments to a shell.</param>
    public async Task<ProgramRun> TryRunAsync(
        string program,
        string[] arguments,
        string workingFolder = RootFolder,
        string? clusterFolder = null
    )
    {
        var startInfo = new ProcessStartInfo(program, arguments)
        {
            UserName = Name,
            WorkingDirectory = workingFolder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // No variable is inherited: the service's own hold keys, and PostgreSQL's would override the settings.
        startInfo.Environment.Clear();
        startInfo.Environment["PATH"] = "/usr/bin:/bin";
        startInfo.Environment["LC_ALL"] = "C";
        startInfo.Environment["PGDATA"] = clusterFolder;

        try
        {
            return await RunToEndAsync(startInfo);
        }
        catch (Win32Exception notStarted)
        {
            return new ProgramRun(Succeeded: false, notStarted.Message);
        }
    }

    private static async Task<ProgramRun> RunToEndAsync(ProcessStartInfo startInfo)
    {
        using var process = Process.Start(startInfo)!;

        // Both are read at once, or a full pipe would block the program.
        var outputs = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();

        return new ProgramRun(Succeeded: process.ExitCode == 0, string.Concat(outputs).Trim());
    }
}
