using System.CommandLine;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Cli;

internal static class InspectCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A CSV, xlsx, xls or MSCONS file, or a zip archive of them",
        };
        var json = Commands.JsonOption();
        var command = new Command(
            "inspect",
            "Show what is read from a meter file. The zone defaults to Europe/Berlin. Needs no database."
        )
        {
            file,
            json,
        };
        var flags = new ImportFlags(command);
        command.SetAction(given =>
        {
            var options = flags.From(given);
            var calendar = LocalCalendar.For(options.TimeZone, "--time-zone");
            var report = InputFiles.Read(given.GetRequiredValue(file), bytes =>
                MeterFile.Read(bytes, calendar, options).Admit(DateTimeOffset.UtcNow, null).Report
            );
            new Terminal(given).Show(report, given.GetValue(json), terminal => Print(terminal, report, calendar));
        });
        return command;
    }

    private static void Print(Terminal terminal, ImportReport report, LocalCalendar calendar)
    {
        terminal.Facts(
            "File",
            [
                ("Format", report.Format),
                ("From", Local(report.From)),
                ("To", Local(report.To)),
                ("Time zone", calendar.Zone.Id),
                (
                    "Balance residual",
                    report.BalanceResidualKwh is { } residual
                        ? $"{residual:N1} kWh"
                        : "not all channels are in the file"
                ),
            ]
        );
        terminal.Table(
            "Columns",
            ["Header", "Read as", "Note"],
            report.Columns.Select(column =>
                new[]
                {
                    column.Header,
                    string.Join(", ", column.Channels.Select(channel => channel.InApi())),
                    column.Note,
                }
            )
        );
        var totals = report.TotalsKwh;
        double?[] kwh =
        [
            totals.Generation,
            totals.Consumption,
            totals.GridImport,
            totals.GridExport,
            totals.BatteryCharge,
            totals.BatteryDischarge,
        ];
        terminal.Table(
            "Totals",
            ["Channel", "kWh"],
            Channels.Energy.Zip(kwh, (channel, total) =>
                new[] { channel.InApi(), total is null ? "not in the file" : $"{total:N1}" }
            ),
            firstNumberColumn: 1
        );
        terminal.Notes("Warnings", report.Warnings);

        string Local(DateTimeOffset instant) =>
            $"{NodaTime.Instant.FromDateTimeOffset(instant).InZone(calendar.Zone).ToDateTimeOffset():yyyy-MM-dd HH:mm zzz}";
    }
}
