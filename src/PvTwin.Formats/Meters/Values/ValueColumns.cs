using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Chooses the columns to read, so that each channel comes from one, or from parts that add up.</summary>
internal static class ValueColumns
{
    /// <summary>Gives the table's main column the channel's meaning, and so its namesakes in a second table or another phase.</summary>
    public static void Declare(Channel channel, List<Block> blocks, Place place)
    {
        var numeric = blocks
            .SelectMany(block =>
                block.Columns.Select(column => (Block: block, Index: column.Key, Header: column.Value))
            )
            .Where(column =>
                column.Header.Meaning is not (Meaning.Ignore or Meaning.StateOfCharge)
                && (
                    column.Block.IsOnChange
                    || column.Header.HoldsValues
                    || column.Block.Sample.Exists(row =>
                        Numbers.LooksLikeNumber(Numbers.WithoutUnit(row[column.Index], out _))
                    )
                )
            )
            .ToList();

        // A grid operator calls import consumption, and export generation.
        var misnomer = channel switch
        {
            Channel.GridImport => Meaning.Consumption,
            Channel.GridExport => Meaning.Generation,
            _ => (Meaning)channel,
        };
        var main = numeric
            .GroupBy(column =>
                (
                    column.Header.Meaning == (Meaning)channel ? 0
                    : column.Header.Meaning == misnomer ? 1
                    : column.Header is { IsBare: true, Unit: not null } ? 2
                    : column.Header.HoldsValues ? 3
                    : column.Header.Unit is not null ? 4
                    : column.Header.IsBare ? 5
                    : 6,
                    column.Header.IsPower
                )
            )
            .MinBy(alike => alike.Key)
            ?.ToList()
            ?? [];
        if (
            main.DistinctBy(column => column.Header.Text.StartsWith('#') ? column.Header.Text : column.Header.Plain)
                .Count() > 1
            && main[0].Header.Meaning != (Meaning)channel
        )
        {
            throw place.Fault(
                $"several columns could be the main one: {Names(main.Select(column => column.Header))}. "
                    + $"Name it with the option columns, as in {main[0].Header.Text}={channel.InApi()}."
            );
        }

        foreach (var (block, index, header) in main.Where(column => column.Header.Meaning != (Meaning)channel))
        {
            block.Columns[index] = header with { Meaning = (Meaning)channel, Rank = -1 };
        }
    }

    public static List<ValueColumn> Choose(List<ValueColumn> known, Place place, ImportNotes notes)
    {
        List<ValueColumn> chosen = [];
        var ranked = known
            .Where(column => column.Fault is not null || column.Filled.Any())
            .OrderBy(column =>
                (
                    column.Header.IsMapped ? column.Header.Rank : 0,
                    column.Channels.Length,
                    column.Header.Part is not null,
                    Standing(column)
                )
            );
        foreach (var column in ranked)
        {
            var rivals = chosen.FindAll(other => other.Channels.Intersect(column.Channels).Any());
            if (rivals.TrueForAll(rival => AddsTo(column, rival)))
            {
                chosen.Add(column.Fault is null ? column : throw column.Fault);
            }
            else
            {
                LeaveOut(column, rivals.Find(rival => !AddsTo(column, rival))!, place, notes);
            }
        }

        return [.. chosen.OrderBy(column => column.Position)];
    }

    public static string Names(IEnumerable<ColumnHeader> headers) =>
        headers.Select(header => header.Name).Distinct().ToList() is var names
            ? string.Join(", ", names.Take(10)) + (names.Count > 10 ? $" and {names.Count - 10} more" : "")
            : "";

    /// <summary>The better name first, then the finer table, then energy before a counter before power.</summary>
    private static (int, long, int) Standing(ValueColumn column) =>
        (
            column.Header.Rank,
            column.Times.UsualSeconds,
            column.Header.IsPower || column.Header is { Unit: null, Senses: var senses } && senses.Contains("power") ? 3
            : column.Header.Senses.Contains("daily") == column.Times.IsDailyOrLonger ? 0
            : column.Header.Values == EnergyValues.Counter ? 2
            : 1
        );

    private static bool AddsTo(ValueColumn column, ValueColumn rival) =>
        column.Header.Meaning == rival.Header.Meaning
        && (
            column.Header.IsMapped
                ? rival.Header.Rank == column.Header.Rank
                    && (column.Header.Text, column.Header.Part) != (rival.Header.Text, rival.Header.Part)
                : column.Header.Part is not null
                    && rival.Header.Part is not null
                    && column.Header.Part != rival.Header.Part
                    && column.Header.Plain == rival.Header.Plain
        )
        && column.Header.Meaning != Meaning.StateOfCharge;

    private static void LeaveOut(ValueColumn column, ValueColumn rival, Place place, ImportNotes notes)
    {
        if (column.Values.AsSpan().SequenceEqual(rival.Values))
        {
            notes.Column(column.Position, column.Header, [], $"left out: repeats {rival.Name}");
            return;
        }

        if (
            Standing(column) == Standing(rival)
            && (column.Header.Meaning, column.Header.Part) == (rival.Header.Meaning, rival.Header.Part)
            && column.Fault is null
        )
        {
            throw place.Fault(
                $"the columns {rival.Name} and {column.Name} both hold {rival.Channels[0].InApi()}, with different values. With the option "
                    + $"columns, map one to ignore, or both to {rival.Channels[0].InApi()} if they add up."
            );
        }

        var isPart = column.Header.Part is not null && rival.Header.Part is null;
        notes.Column(
            column.Position,
            column.Header,
            [],
            isPart ? $"left out: part of {rival.Name}" : $"left out: {rival.Name} holds this channel"
        );
        notes.Warn(
            isPart ? null
            : column.Header.Text == rival.Header.Text ? $"Of two tables with {column.Name}, the finer one was read."
            : $"The column {column.Name} was left out, as {rival.Name} holds the same channel."
        );
    }
}
