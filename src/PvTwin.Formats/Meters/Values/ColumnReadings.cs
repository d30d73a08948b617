using PvTwin.Formats.Meters.Columns;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Turns a column of power, energy, counters or states into readings.</summary>
internal static class ColumnReadings
{
    /// <summary>An inverter at night reports its own draw as slightly negative output.</summary>
    private const double StandbyKw = 0.05;

    /// <summary>Up to this share of a column may be faulty values; more is a wrong unit or meaning.</summary>
    private const double FaultyShare = 0.02;

    public static IReadOnlyList<Reading> Of(ValueColumn column, LocalCalendar calendar, ImportNotes notes)
    {
        if (column.Header.Meaning == Meaning.StateOfCharge)
        {
            return States(column);
        }

        if (column.Channels.Length == 1 && Array.Exists(column.Values, value => value < 0))
        {
            column = WithoutNegatives(column, notes);
        }

        if (!column.Header.IsPower && column.Header.Values == EnergyValues.Counter)
        {
            return Counters.Differences(column, calendar, notes);
        }

        var (values, scale, isPower) = (column.Values, column.Scale, column.Header.IsPower);
        var intervals = isPower && column.Times.IsOnChange ? null : column.Intervals.Value;
        if (
            isPower
            && intervals is not null
            && column.Times is { UsualSeconds: > Reading.MaxFineSeconds, End: null }
            && column.Header is { IsOwn: false, IsMapped: false }
            && !column.Header.Senses.Contains("mean")
        )
        {
            throw column
                .Times.Places[0]
                .Fault(
                    $"the column {column.Name} holds power in rows too far apart to give energy. With the option columns, map it to "
                        + "its channel if it is each period's mean, or else to ignore."
                );
        }

        var excessive = Enumerable
            .Range(0, values.Length)
            .Where(row =>
                Math.Abs(values[row]) * scale * (isPower ? 1 : 3600.0 / (intervals![row].To - intervals[row].From))
                > Reading.MaxPowerKw
            )
            .ToList();
        if (excessive.Count > 0)
        {
            notes.Warn(
                excessive.Count > Math.Max(FaultyShare * column.Values.Length, column.Values.Length >= 20 ? 1 : 0)
                    ? throw column.FaultAt(
                        excessive[0],
                        $"means more than the limit of {Reading.MaxPowerKw} kW. Check the unit and the decimal mark."
                    )
                    : $"Values of {column.Name} that mean more than {Reading.MaxPowerKw} kW were held out ({excessive.Count}, first in {column.Times.Places[excessive[0]]})."
            );
        }

        excessive.ForEach(row => values[row] = double.NaN);
        return intervals is null
            ? Holds.Energies(column.Times.At, Array.ConvertAll(values, value => value * scale))
            : Filled(values, row => new Reading(
                intervals[row].From,
                intervals[row].To,
                values[row] * scale * (isPower ? (intervals[row].To - intervals[row].From) / 3600.0 : 1)
            ));
    }

    private static ComputedList<Reading> Filled(double[] values, Func<int, Reading> ofRow) =>
        values.AsSpan().Contains(double.NaN)
        && Enumerable.Range(0, values.Length).Where(row => !double.IsNaN(values[row])).ToArray() is var rows
            ? new(rows.Length, index => ofRow(rows[index]))
            : new(values.Length, ofRow);

    /// <summary>Some portals write all that leaves the house as negative. A computed column can dip just below zero.</summary>
    private static ValueColumn WithoutNegatives(ValueColumn column, ImportNotes notes)
    {
        var (below, above) = (
            -column.Filled.Where(value => value < 0).Sum(),
            column.Filled.Where(value => value > 0).Sum()
        );
        var isStandby =
            column.Header is { IsPower: true, Meaning: Meaning.Generation }
            && column.Filled.Min() * column.Scale >= -StandbyKw;
        if (!isStandby && above == 0)
        {
            notes.Warn($"All values of {column.Name} are negative. They were read without their sign.");
            return column with { Values = Array.ConvertAll(column.Values, Math.Abs) };
        }

        var first = Array.FindIndex(column.Values, value => value < 0);
        notes.Warn(
            isStandby || below <= 0.005 * above
                ? $"Slightly negative values of {column.Name} were read as zero (first in {column.Times.Places[first]})."
                : throw column.FaultAt(
                    first,
                    $"is negative, which {column.Channels[0].InApi()} cannot be. If the sign tells the direction, map the column to "
                        + "grid or battery with the option columns."
                )
        );
        return column with { Values = Array.ConvertAll(column.Values, value => value < 0 ? 0 : value) };
    }

    private static IReadOnlyList<Reading> States(ValueColumn column)
    {
        var shares = column.Values;
        var full =
            column.Header.IsPercent || (!column.Header.IsOwn && Array.Exists(shares, value => value > 1)) ? 100 : 1;
        var intervals = column.Times.IsOnChange ? null : column.Intervals.Value;
        for (var row = 0; row < shares.Length; row++)
        {
            shares[row] =
                shares[row] / full is < -0.02 or > 1.02 ? throw column.FaultAt(row, $"is outside 0 to {full}.")
                : intervals?[row].To - intervals?[row].From > Reading.MaxFineSeconds ? double.NaN
                : Math.Clamp(shares[row] / full, 0, 1);
        }

        return intervals is null
            ? Holds.States(column.Times.At, shares)
            : Filled(shares, row => new Reading(intervals[row].From, intervals[row].To, shares[row]));
    }
}
