using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Times;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>A column's numbers in order of time, NaN where blank.</summary>
/// <param name="Position">Its place among the table's columns.</param>
/// <param name="Intervals">Those of the rows, shared with the other columns of the block.</param>
/// <param name="Fault">Its first unreadable cell.</param>
internal sealed record ValueColumn(
    int Position,
    ColumnHeader Header,
    Moments Times,
    Lazy<(long From, long To)[]> Intervals,
    double[] Values,
    InvalidInputException? Fault
)
{
    public string Name => Header.Name;

    public Channel[] Channels => Header.Channels;

    /// <summary>What turns a value into kW or kWh.</summary>
    public double Scale => Header.Unit?.InKilo() ?? 1;

    public IEnumerable<double> Filled => Values.Where(value => !double.IsNaN(value));

    public string Description =>
        Header switch
        {
            { Meaning: Meaning.StateOfCharge } => "state of charge",
            { IsPower: true } => $"mean power in {Header.Unit?.Symbol()}",
            _ =>
                $"{(Header.Values == EnergyValues.Counter ? "counter" : "energy per interval")} in {Header.Unit?.Symbol()}",
        };

    public InvalidInputException FaultAt(int row, string reason) =>
        Times.Places[row].Fault($"{Values[row]} in column {Name} {reason}");
}
