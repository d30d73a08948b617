using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>A table of generation that has a row for each inverter and time.</summary>
internal static class InverterRows
{
    private const int MaxInverters = 20;

    /// <summary>Enough that neither autumn's repeated hour nor an exchanged inverter looks like two side by side.</summary>
    private const double MinRowsPerTime = 1.25;

    private static readonly string[] Labels =
    [
        "wechselrichter",
        "wr",
        "inverter",
        "invertername",
        "invertersn",
        "geraet",
        "geraetename",
        "device",
        "devicename",
        "devicesn",
        "seriennummer",
        "serialnumber",
        "sn",
    ];

    private static readonly string[] Wholes = ["anlage", "plant", "system", "alle", "all"];

    /// <returns>
    /// A block for each inverter. Null for any other table, and where adding up could count twice: a row may hold the sum of the
    /// others, and each inverter's row may repeat the house's grid or battery.
    /// </returns>
    public static List<Block>? Split(Block block, ImportNotes notes)
    {
        var label = block
            .Columns.Where(column =>
                column.Value is { Meaning: null, Unit: null } && Labels.Contains(column.Value.Plain)
            )
            .Select(column => column.Key)
            .DefaultIfEmpty(-1)
            .First();
        if (
            label < 0
            || block.Columns.Values.Any(header =>
                header.HoldsValues && header is not { Meaning: Meaning.Generation, Part: null }
            )
        )
        {
            return null;
        }

        var dated = block.Rows.Where(block.Times.HasTime);
        var firsts = dated.DistinctBy(row => row[label]).Take(MaxInverters + 1).ToList();
        if (
            firsts.Count is < 2 or > MaxInverters
            || firsts.Exists(row => IsWhole(row[label]))
            || !RepeatsTimes(dated, block)
        )
        {
            return null;
        }

        notes.Warn(
            $"The rows of these inverters were added up: {string.Join(", ", firsts.Select(row => InvalidInputException.Quote(row[label])))}."
        );
        return firsts.ConvertAll(first =>
            block with
            {
                Rows = block.Rows.Where(row => row[label] == first[label]),
                Sample = [first],
                Columns = block
                    .Columns.Where(column => column.Key != label)
                    .ToDictionary(column => column.Key, column => column.Value with { Part = "|" + first[label] }),
            }
        );
    }

    /// <summary>Each pass over the rows parses the file anew, so there is one. Hashes stand in for the times to spare memory.</summary>
    private static bool RepeatsTimes(IEnumerable<Row> dated, Block block)
    {
        var times = dated.Select(row => block.Times.TextOf(row).GetHashCode(StringComparison.Ordinal)).ToList();
        return times.Count >= MinRowsPerTime * times.Distinct().Count();
    }

    private static bool IsWhole(string name) =>
        name == "" || ParsedRows.SumLabel().IsMatch(name) || Wholes.Contains(NamedTable.Plain(name));
}
