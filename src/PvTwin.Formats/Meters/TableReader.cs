using NodaTime;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters;

/// <param name="Part">The phase or device, if the table holds just one of several.</param>
internal sealed record ChannelRun(Channel Channel, string? Part, IReadOnlyList<Reading> Readings);

/// <summary>Turns tables of power, energy and counter columns into readings in kWh.</summary>
internal sealed class TableReader(
    ImportOptions options,
    ColumnMapping mapping,
    LocalCalendar calendar,
    ImportNotes notes
)
{
    /// <summary>The blocks of a table, with the options applied to their columns.</summary>
    public List<Block> Blocks(MeterTable table)
    {
        var blocks = Block.In(table, mapping, notes);
        if (options.Channel is { } channel)
        {
            ValueColumns.Declare(channel, blocks, table.HeaderPlace);
        }

        return blocks;
    }

    public List<ChannelRun> Read(MeterTable table, List<Block> blocks)
    {
        var known = blocks.SelectMany((block, index) => Columns(block, table, index * MeterTable.MaxColumns)).ToList();
        foreach (
            var doubtful in known.FindAll(column =>
                column.Header is { Meaning: Meaning.Battery, Unit: null, IsMapped: false }
                && column.Filled.All(value => value is >= 0 and <= 100)
            )
        )
        {
            // It is as likely a state of charge as power.
            notes.Unread(doubtful.Position, doubtful.Header);
            known.Remove(doubtful);
        }

        var chosen = new Quantities(options, Portal.Of(table.Headers), table.HeaderPlace, notes).Settle(
            ValueColumns.Choose(known, table.HeaderPlace, notes)
        );
        foreach (
            var idle in chosen.FindAll(column =>
                column.Header is { Values: EnergyValues.Counter, IsPower: false }
                && column.Filled.All(value => value == 0)
            )
        )
        {
            notes.Column(idle.Position, idle.Header, [], "left out: the counter never leaves zero");
            chosen.Remove(idle);
        }

        WarnOfMisnomer(chosen);
        FillRegisters(chosen);
        var groups = chosen
            .GroupBy(column => column.Header.Meaning)
            .Select(same =>
                (
                    Columns: same.ToList(),
                    Readings: Joining.Sum(
                        [.. same.Select(column => ColumnReadings.Of(column, calendar, notes))],
                        calendar,
                        notes
                    )
                )
            )
            .ToLookup(same => same.Columns[0].Channels.Length > 1);
        var channels = groups[false].ToDictionary(same => same.Columns[0].Channels[0], same => same.Readings);
        foreach (var (columns, _) in groups[false])
        {
            columns.ForEach(column =>
                notes.Column(
                    column.Position,
                    column.Header,
                    column.Channels,
                    column.Description + (columns.Count > 1 ? "; added to the others" : "")
                )
            );
        }

        SignedColumns.Split([.. groups[true]], channels, notes);
        string? PartOf(Channel channel) =>
            chosen.FindAll(column => column.Channels.Contains(channel)) is [var only] ? only.Header.Part : null;
        return [.. channels.Select(entry => new ChannelRun(entry.Key, PartOf(entry.Key), entry.Value))];
    }

    /// <summary>A tariff's register is blank while another counts.</summary>
    private static void FillRegisters(List<ValueColumn> chosen)
    {
        var registers = chosen.Where(column =>
            column.Header
                is { Values: not EnergyValues.Counter, Part: "ht" or "nt" or ['t', 'a', ..] or [>= '1' and <= '9'] }
        );
        foreach (
            var same in registers.GroupBy(column => (column.Header.Meaning, column.Times)).Select(same => same.ToList())
        )
        {
            foreach (
                var row in Enumerable
                    .Range(0, same[0].Values.Length)
                    .Where(row => same.Exists(column => !double.IsNaN(column.Values[row])))
            )
            {
                same.ForEach(column => column.Values[row] = double.IsNaN(column.Values[row]) ? 0 : column.Values[row]);
            }
        }
    }

    private IEnumerable<ValueColumn> Columns(Block block, MeterTable table, int firstPosition)
    {
        foreach (
            var (index, header) in block.Columns.Where(column =>
                !column.Value.HoldsValues
                && (!column.Value.Text.StartsWith('#') || block.Sample.Exists(row => row[column.Key] != ""))
            )
        )
        {
            notes.Unread(firstPosition + index, header);
        }

        if (
            !block.Columns.Values.Any(header => header.HoldsValues)
            || new ParsedRows(block, table, options, notes) is not { Stamps.Count: > 0 } rows
        )
        {
            return [];
        }

        // Days and months are the system's, whatever clock the file keeps.
        var zone =
            rows.Stamps.TrueForAll(stamp => stamp.Precision != Precision.Clock) ? calendar.Zone
            : options.TimeZone is { } given ? LocalCalendar.For(given).Zone
            : block.Times.Header.IsUtc ? DateTimeZone.Utc
            : calendar.Zone;
        var (times, order) = new RowTimes(block, rows, notes).Resolve(zone, options.Stamps);
        var intervals = new Lazy<(long, long)[]>(() => Intervals.Of(times, calendar, options.Period));
        return
        [
            .. rows.Columns.SelectMany(
                (column, at) =>
                {
                    var (values, sign) = (rows.Values[at], column.Header.IsReversed ? -1 : 1);
                    rows.Values[at] = [];
                    var read = new ValueColumn(
                        firstPosition + column.Index,
                        column.Header,
                        times,
                        intervals,
                        Array.ConvertAll(order, row => sign * values[row]),
                        rows.Faults[at]
                    );
                    return column.Header.AlsoMeaning is { } also
                        ? [read, read with { Header = read.Header with { Meaning = also } }]
                        : new[] { read };
                }
            ),
        ];
    }

    private void WarnOfMisnomer(List<ValueColumn> chosen)
    {
        if (
            options.Channel is null
            && chosen.Exists(column => column.Header is { Meaning: Meaning.Consumption, IsOwn: false, IsMapped: false })
            && (
                chosen.TrueForAll(column => column.Header.Meaning is Meaning.Consumption or Meaning.GridExport)
                || chosen.TrueForAll(column => column.Header.Plain is "verbrauch" or "erzeugung")
            )
        )
        {
            notes.Warn(
                "The consumption column was read as all that the house used. In a grid operator's file it is what was "
                    + "bought: then set the option channel to gridImport."
            );
        }
    }
}
