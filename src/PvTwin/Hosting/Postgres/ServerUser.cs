using System.ComponentModel;
using System.Diagnostics;
using PvTwin.Core;

namespace PvTwin.Hosting.Postgres;

/// <summary>The user that PostgreSQL's programs run as: the caller, or an unprivileged one, since they refuse root.</summary>
/// <param name="Name">Null for the caller.</param>
internal sealed record ServerUser(string? Name)
{
    private static readonly ServerUser Caller = new((string?)null);

    public static async Task<ServerUser> ChooseAsync() =>
        !Environment.IsPrivilegedProcess ? Caller
        : (await Caller.TryRunAsync("id", ["postgres"])).Succeeded ? new ServerUser("postgres")
        : new ServerUser("nobody");

    public async Task<bool> CanEnterAsync(string folder) =>
        Name is null || (await TryRunAsync("test", ["-x", folder])).Succeeded;

    /// <summary>Makes this user the owner of a folder and all in it.</summary>
    public Task TakeAsync(string folder) =>
        Name is null ? Task.CompletedTask : Caller.RunAsync("chown", ["-R", "-h", Name, folder]);

    public async Task RunAsync(
        string program,
        string[] arguments,
        string workingFolder = "/",
        string? dataFolder = null
    )
    {
        if (await TryRunAsync(program, arguments, workingFolder, dataFolder) is { Succeeded: false } run)
        {
            throw new SetupException($"{Path.GetFileName(program)} failed: {run.Output}");
        }
    }

    /// <param name="dataFolder">Passed as PGDATA, since pg_ctl hands its arguments to a shell.</param>
    public async Task<(bool Succeeded, string Output)> TryRunAsync(
        string program,
        string[] arguments,
        string workingFolder = "/",
        string? dataFolder = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            UserName = Name,
            WorkingDirectory = workingFolder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The service's own variables hold keys, and PostgreSQL's would override the settings.
        start.Environment.Clear();
        (start.Environment["PATH"], start.Environment["LC_ALL"], start.Environment["PGDATA"]) = (
            "/usr/bin:/bin",
            "C",
            dataFolder
        );
        try
        {
            using var process = Process.Start(start)!;
            var output = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(),
                process.StandardError.ReadToEndAsync()
            );
            await process.WaitForExitAsync();
            return (process.ExitCode == 0, string.Concat(output).Trim());
        }
        catch (Win32Exception fault)
        {
            return (false, fault.Message);
        }
    }
}
