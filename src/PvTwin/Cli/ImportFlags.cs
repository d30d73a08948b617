using System.CommandLine;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Cli;

/// <summary>The flags for <see cref="ImportOptions"/>.</summary>
internal sealed class ImportFlags
{
    private readonly Option<string> timeZone = new("--time-zone")
    {
        Description = "The zone of times without an offset",
        HelpName = "ZONE",
    };
    private readonly Option<Channel?> channel = Choice(
        "--channel",
        "What the main value column means, whatever its header says",
        Channels.Energy
    );
    private readonly Option<string> columns = new("--columns")
    {
        Description = "What columns mean: 'Header=gridImport:kwh;Other=ignore'",
        HelpName = "MAPPING",
    };
    private readonly Option<Unit?> unit = Choice<Unit>("--unit", "The unit of columns whose header names none");
    private readonly Option<EnergyValues?> values = Choice<EnergyValues>(
        "--values",
        "Whether Wh and kWh are each interval's energy or a running total"
    );
    private readonly Option<StampEdge?> stamps = Choice<StampEdge>(
        "--stamps",
        "Which edge of its interval a row's time marks"
    );
    private readonly Option<RowPeriod?> period = Choice<RowPeriod>(
        "--period",
        "What each row stands for, where their dates do not show it"
    );
    private readonly Option<DateOrder?> dateOrder = Choice<DateOrder>(
        "--date-order",
        "How to read a date such as 01/02/2024"
    );
    private readonly Option<DecimalMark?> decimalMark = Choice<DecimalMark>(
        "--decimal-mark",
        "How to read a number such as 1,234"
    );

    public ImportFlags(Command command)
    {
        foreach (
            var option in (Option[])[timeZone, channel, columns, unit, values, stamps, period, dateOrder, decimalMark]
        )
        {
            command.Add(option);
        }
    }

    public ImportOptions From(ParseResult given) =>
        new()
        {
            TimeZone = given.GetValue(timeZone),
            Channel = given.GetValue(channel),
            Columns = given.GetValue(columns),
            Unit = given.GetValue(unit),
            Values = given.GetValue(values),
            Stamps = given.GetValue(stamps),
            Period = given.GetValue(period),
            DateOrder = given.GetValue(dateOrder),
            DecimalMark = given.GetValue(decimalMark),
        };

    /// <summary>Takes the same words as the API.</summary>
    private static Option<T?> Choice<T>(string name, string description, IEnumerable<T>? choices = null)
        where T : struct, Enum =>
        new Option<T?>(name) { Description = description }.AcceptOnlyFromAmong([
            .. (choices ?? Enum.GetValues<T>()).Select(choice => choice.InApi()),
        ]);
}
