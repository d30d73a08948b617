using System.CommandLine;
using PvTwin.Model;
using PvTwin.Model.Twin.Alerts;

namespace PvTwin.Cli;

internal static class ReportCommand
{
    public static Command Create()
    {
        var asOf = new Option<string>("--as-of")
        {
            Description = "Look from this day instead of today",
            HelpName = "YYYY-MM-DD",
        };
        var json = Commands.JsonOption();
        var command = new Command("report", "Show the outlook for a system and its meter files. Needs no database.")
        {
            asOf,
            json,
        };
        var inputs = new SystemInputs(command);
        command.SetAction(given =>
        {
            var stream = inputs.Read(given);
            var outlook = stream.Project(Day(given.GetValue(asOf)));
            new Terminal(given).Show(outlook, given.GetValue(json), terminal =>
                OutlookTables.Print(
                    terminal,
                    stream.Facts.Spec.Name,
                    outlook,
                    AlertReview.Of(stream.Facts, outlook, Guid.NewGuid).Alerts
                )
            );
        });
        return command;
    }

    private static DateOnly? Day(string? text) =>
        text is null ? null
        : DateOnly.TryParseExact(text, "O", out var day) ? day
        : throw InvalidInputException.ForField("--as-of", "must be a date such as 2020-01-31.");
}
