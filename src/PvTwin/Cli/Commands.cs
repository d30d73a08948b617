using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using PvTwin.Core;
using PvTwin.Model;

namespace PvTwin.Cli;

/// <summary>The command line. Results go to standard output, and the reason for a failure to standard error.</summary>
internal static class Commands
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int Misused = 2;

    public static Command Root() =>
        new(
            "pvtwin",
            "A digital twin of installed PV and battery systems. Exit codes: 0 done, 1 refused or failed, 2 wrong usage."
        )
        {
            new HelpOption(),
            new VersionOption(),
            ServeCommand.Serve(),
            ServeCommand.Demo(),
            InspectCommand.Create(),
            ImportCommand.Create(),
            ReportCommand.Create(),
            BacktestCommand.Create(),
            ReproduceCommand.Create(),
            StoreCommands.BackupCommand(),
            StoreCommands.RestoreCommand(),
            StoreCommands.RebuildCommand(),
        };

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        // A file's name may begin with @, so such arguments are not response files.
        var parsed = Root().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            await error.WriteLineAsync(
                $"{string.Join('\n', parsed.Errors.Select(fault => fault.Message))}\nSee pvtwin --help."
            );
            return Misused;
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (Exception fault)
            when (fault is InvalidInputException or SetupException or IOException or UnauthorizedAccessException)
        {
            await error.WriteLineAsync(fault.Message);
            return Failed;
        }
    }

    public static Option<string> DataDirOption() =>
        new("--data-dir") { Description = "The folder of the private PostgreSQL", HelpName = "DIR" };

    public static Option<bool> JsonOption() => new("--json") { Description = "Print JSON, as the API does" };
}
