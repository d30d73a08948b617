using System.CommandLine;

namespace PvTwin.Cli;

/// <summary>The options that several commands have.</summary>
internal static class CommonOptions
{
    public static Option<string> DataDir() =>
        new("--data-dir") { Description = "The folder of the private PostgreSQL", HelpName = "DIR" };

    public static Option<bool> Json() => new("--json") { Description = "Print JSON, as the API does" };
}
