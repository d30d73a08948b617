using System.CommandLine;
using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting;

namespace PvTwin.Cli;

/// <summary>A command that works on the database without the service. It finds it as <c>serve</c> does.</summary>
internal abstract class StoreCommand : Command
{
    private readonly DatabaseUse databaseUse;
    private readonly Option<string> dataDir = CommonOptions.DataDir();

    protected StoreCommand(string name, string description, DatabaseUse databaseUse)
        : base(name, description)
    {
        this.databaseUse = databaseUse;
        Add(dataDir);
        SetAction(OpenAndRunAsync);
    }

    protected static Argument<string> BackupFileArgument() =>
        new("FILE") { Description = "The backup, such as pvtwin.jsonl.gz" };

    /// <returns>The line that tells the operator what was done.</returns>
    protected abstract Task<string> RunAsync(ParseResult parsed, IDocumentStore store, NpgsqlDataSource dataSource);

    private async Task OpenAndRunAsync(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        await using var database = await Database.OpenAsync(parsed.GetValue(dataDir), databaseUse);
        terminal.Line(database.Whereabouts);

        await using var dataSource = Storage.DataSource(database.Settings);
        await using var store = Storage.Open(dataSource);
        try
        {
            terminal.Line(await RunAsync(parsed, store, dataSource));
        }
        catch (Exception exception) when (Outage.Caused(exception))
        {
            var cause = exception.GetBaseException().Message;
            throw new SetupException($"The database stopped answering: {cause}. Run the command again.");
        }
    }
}
