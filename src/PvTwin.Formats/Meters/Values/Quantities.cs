using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Settles each column's unit, and whether it is a counter: by option, header, portal, values or neighbours, in that order.</summary>
internal sealed class Quantities(ImportOptions options, Portal? portal, Place place, ImportNotes notes)
{
    /// <summary>No house has this many kWh a day on average, and none has so few Wh. Between the two, the unit is in doubt.</summary>
    private const double MostDailyKwh = 200,
        LeastDailyWh = 1000;

    public List<ValueColumn> Settle(List<ValueColumn> columns)
    {
        columns = columns.ConvertAll(column => With(column, column.Header with { Unit = GivenUnit(column) }));
        var shaped = columns.ConvertAll(column =>
            (Column: column, Shape: HasKind(column) ? new ValueShape(column) : null)
        );
        var kinds = shaped.ConvertAll(entry => entry.Shape is null ? null : KindOf(entry.Column, entry.Shape));

        // A column that its own header explains says nothing of one whose header does not.
        var peers = shaped
            .Zip(kinds, (entry, kind) => (entry.Column, entry.Shape, Kind: kind))
            .Where(peer => peer is { Kind: not null, Column: { Header.Values: null, Channels.Length: 1 } })
            .ToLookup(peer => peer.Kind!.Value, peer => peer.Shape!.Level);
        columns =
        [
            .. shaped.Select(
                (entry, index) =>
                    With(
                        entry.Column,
                        entry.Column.Header with
                        {
                            Values = entry.Shape is null
                                ? null
                                : kinds[index] ?? InDoubt(entry.Column, entry.Shape, peers),
                        }
                    )
            ),
        ];
        var open = columns
            .FindAll(column => column.Header is { Unit: null, Meaning: not Meaning.StateOfCharge })
            .ToLookup(IsNamedPower);
        var units = open.ToDictionary(alike => alike.Key, alike => BySize([.. alike], alike.Key));
        return columns.ConvertAll(column =>
            open[IsNamedPower(column)].Contains(column)
                ? With(column, column.Header with { Unit = units[IsNamedPower(column)] })
                : column
        );
    }

    private static ValueColumn With(ValueColumn column, ColumnHeader header) => column with { Header = header };

    private static bool IsNamedPower(ValueColumn column) =>
        column.Header.Senses.Contains("power")
        && !column.Header.Senses.Contains("energy")
        && !column.Times.IsDailyOrLonger;

    private static bool HasKind(ValueColumn column) =>
        !column.Header.IsPower
        && column.Header.Meaning != Meaning.StateOfCharge
        && !(column.Header.Unit is null && IsNamedPower(column));

    private Unit? GivenUnit(ValueColumn column)
    {
        var (header, isCoarse) = (column.Header, column.Times.IsDailyOrLonger);
        var isMisnamed =
            header is { Unit: Unit.Kwh, IsMapped: false }
            && !isCoarse
            && options.Values is null
            && (
                portal?.KwhMeansKw == "always"
                || (portal?.KwhMeansKw == "offTheMinute" && Array.Exists(column.Times.At, at => at % 60 != 0))
            );
        var byPortal =
            isMisnamed ? Unit.Kw
            : (header.Unit ?? options.Unit) is not null ? null
            : portal?.Unit == Unit.W && isCoarse ? Unit.Wh
            : portal?.Unit;
        notes.Warn(byPortal is null || portal!.Warning == "" ? null : portal.Warning);
        return header.Meaning == Meaning.StateOfCharge ? null : byPortal ?? header.Unit ?? options.Unit;
    }

    private EnergyValues? KindOf(ValueColumn column, ValueShape shape)
    {
        var (header, times) = (column.Header, column.Times);
        if (
            header is { Values: EnergyValues.Counter, IsMapped: false, IsOwn: false }
            && options.Values is null
            && shape is { Wanders: true, LevelKw: > 0 and < 5 }
        )
        {
            throw place.Fault(
                $"the column {column.Name} is named as a counter, but its values go up and down. Set the option values to counter or energy."
            );
        }

        return column.Channels.Length > 1
            ? EnergyValues.Energy
            : (header.IsMapped ? header.Values : null)
                ?? options.Values
                ?? header.Values
                ?? (
                    header.Senses.Contains("daily")
                        ? times.IsDailyOrLonger
                            ? EnergyValues.Energy
                            : EnergyValues.Counter
                        : (EnergyValues?)null
                )
                ?? (
                    shape.Guess() is var guess && guess == EnergyValues.Counter && column.Filled.Skip(24).Any()
                        ? guess
                        : portal?.Values ?? guess
                )
                ?? (
                    times.End is not null ? EnergyValues.Energy
                    : times.IsOnChange && shape.Creeps ? EnergyValues.Counter
                    : null
                );
    }

    /// <param name="peers">The levels of the columns that their values have settled.</param>
    private EnergyValues InDoubt(ValueColumn column, ValueShape shape, ILookup<EnergyValues, double> peers)
    {
        var (energies, counters) = (peers[EnergyValues.Energy].ToList(), peers[EnergyValues.Counter].ToList());
        var isConstant = !column.Filled.Distinct().Skip(1).Any();
        if (
            shape.Level == 0 && isConstant
            || (
                counters.Count == 0
                && (
                    energies.Count == 0
                        ? isConstant && shape.LevelKw < 25
                        : !shape.Creeps || shape.Level < 10 * energies.Max()
                )
            )
        )
        {
            return EnergyValues.Energy;
        }

        var kind =
            counters.Count > 0
            && energies.Count == 0
            && (shape.Creeps || isConstant || shape.Level > 0.1 * counters.Min())
                ? EnergyValues.Counter
            : column.Times.IsDailyOrLonger && shape.LevelKw is > 0 and < 5 && (!shape.Creeps || shape.Level < 150)
                ? EnergyValues.Energy
            : column.Header.Unit is null && !column.Times.IsDailyOrLonger ? throw NoUnit(column)
            : throw place.Fault(
                $"the column {column.Name} could be a counter or the energy of each interval. Set the option values to counter or energy."
            );
        notes.Warn(
            $"The column {column.Name} never falls. It was read as {(kind == EnergyValues.Counter ? "a counter" : "the energy of each interval")}; "
                + "the options values and columns change that."
        );
        return kind;
    }

    /// <summary>The size of the values tells Wh from kWh, and W from kW. It cannot tell W from Wh.</summary>
    private Unit BySize(List<ValueColumn> columns, bool arePower)
    {
        if (
            !arePower
            && columns.Find(column =>
                !column.Times.IsDailyOrLonger
                && column.Header.Values != EnergyValues.Counter
                && !column.Header.Senses.Contains("energy")
            )
                is { } either
        )
        {
            throw NoUnit(either);
        }

        var perDay = columns.Max(column =>
        {
            var days = Math.Max(1, column.Times.At[^1] - column.Times.At[0] + column.Times.UsualSeconds) / 86_400.0;
            return arePower ? 24 * column.Filled.Average(Math.Abs)
                : column.Header.Values == EnergyValues.Counter
                    ? column
                        .Filled.Zip(column.Filled.Skip(1), (before, after) =>
                            before > 0 ? Math.Max(0, after - before) : 0
                        )
                        .Sum() / days
                : column.Filled.Sum(Math.Abs) / days;
        });
        var isLong = columns.Exists(column => column.Times.At[^1] - column.Times.At[0] >= 20 * 3600);
        var unit =
            perDay >= LeastDailyWh
                ? arePower
                    ? Unit.W
                    : Unit.Wh
                : perDay <= (isLong ? MostDailyKwh : MostDailyKwh / 4)
                    ? arePower
                        ? Unit.Kw
                        : Unit.Kwh
                    : throw NoUnit(columns[0]);
        notes.Warn(
            $"No unit is named for {ValueColumns.Names(columns.Select(column => column.Header))}. By the size of the values it is {unit.Symbol()}; "
                + "the option unit changes that."
        );
        return unit;
    }

    private Model.InvalidInputException NoUnit(ValueColumn column) =>
        place.Fault(
            $"the column {column.Name} names no unit, and its values fit several. Set the option unit to w, kw, wh or kwh."
        );
}
