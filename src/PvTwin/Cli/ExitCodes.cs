namespace PvTwin.Cli;

internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary>The input was refused, or the work failed.</summary>
    public const int Failed = 1;

    /// <summary>The command line could not be parsed.</summary>
    public const int WrongUsage = 2;
}
