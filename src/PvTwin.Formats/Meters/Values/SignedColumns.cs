using PvTwin.Formats.Meters.Columns;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Splits a grid or battery column by sign. Makers differ on which direction is positive, so the other columns decide.</summary>
internal static class SignedColumns
{
    /// <summary>A direction is confirmed if it leaves less than this share of the imbalance that the other leaves.</summary>
    private const double ClearlyBetter = 0.5;

    /// <param name="signed">The grid's or the battery's columns, and their readings, which are usually positive towards the house.</param>
    /// <param name="channels">The unsigned channels; the split ones are added to them.</param>
    public static void Split(
        List<(List<ValueColumn> Columns, IReadOnlyList<Reading> Readings)> signed,
        Dictionary<Channel, IReadOnlyList<Reading>> channels,
        ImportNotes notes
    )
    {
        var canBalance =
            signed.Count > 0
            && channels.ContainsKey(Channel.Generation)
            && channels.ContainsKey(Channel.Consumption)
            && (
                channels.ContainsKey(Channel.GridImport)
                || signed.Exists(entry => entry.Columns[0].Header.Meaning == Meaning.Grid)
            );
        var imbalances = canBalance ? Imbalances([.. signed.Select(entry => entry.Readings)], channels) : [];
        var best = imbalances.IndexOf(imbalances.DefaultIfEmpty().Min());
        foreach (var (index, (columns, readings)) in signed.Index())
        {
            var (inward, outward) = (columns[0].Channels[0], columns[0].Channels[1]);
            var confirmed =
                canBalance && imbalances[best] < ClearlyBetter * imbalances[best ^ (1 << index)] ? Sign(best, index)
                : readings.All(reading => reading.Value == 0) ? 1
                : inward == Channel.BatteryDischarge ? ByState(readings, channels)
                : null;
            var sign = confirmed ?? 1;
            channels[inward] = Side(readings, sign);
            channels[outward] = Side(readings, -sign);
            var positive = (sign > 0 != columns[0].Header.IsReversed ? inward : outward).InApi();
            columns.ForEach(column =>
                notes.Column(
                    column.Position,
                    column.Header,
                    column.Channels,
                    $"{column.Description}; positive is {positive}"
                )
            );
            notes.Warn(
                confirmed is not null
                    ? null
                    : $"Positive values of {columns[0].Name} were read as {positive}. The other columns do not confirm that. If it is the other way, "
                        + $"map the column to {columns[0].Header.Meaning?.InApi()}{(columns[0].Header.IsReversed ? "" : ":reversed")} with the option columns."
            );
        }
    }

    private static ComputedList<Reading> Side(IReadOnlyList<Reading> readings, int sign) =>
        new(readings.Count, index =>
            readings[index] is var reading ? reading with { Value = Math.Max(sign * reading.Value, 0) } : default
        );

    private static int Sign(int turned, int index) => ((turned >> index) & 1) == 0 ? 1 : -1;

    /// <returns>The imbalance of each choice, whose index has a bit for each signed column that is turned round.</returns>
    private static List<double> Imbalances(
        List<IReadOnlyList<Reading>> signed,
        Dictionary<Channel, IReadOnlyList<Reading>> channels
    )
    {
        var all = signed.Concat(channels.Values).Where(readings => readings.Count > 0).ToList();
        var (from, to) = (
            all.Select(readings => readings[0].FromUnixSeconds).DefaultIfEmpty().Min(),
            all.Select(readings => readings[^1].FromUnixSeconds).DefaultIfEmpty().Max()
        );
        var seconds = Math.Max(300, (to - from) / 100_000);
        double[] Sums(IEnumerable<(int Sign, IReadOnlyList<Reading> Readings)> terms)
        {
            var sums = new double[((to - from) / seconds) + 1];
            foreach (var (sign, readings) in terms)
            {
                foreach (var reading in readings)
                {
                    sums[(reading.FromUnixSeconds - from) / seconds] += sign * reading.Value;
                }
            }

            return sums;
        }

        var rest = Sums(
            channels
                .Where(entry => entry.Key != Channel.StateOfCharge)
                .Select(entry =>
                    (
                        entry.Key is Channel.Generation or Channel.GridImport or Channel.BatteryDischarge ? 1 : -1,
                        entry.Value
                    )
                )
        );
        var (first, second) = (Sums([(1, signed[0])]), Sums(signed.Skip(1).Select(readings => (1, readings))));
        return Enumerable
            .Range(0, 1 << signed.Count)
            .Select(turned =>
                rest.Select((kwh, at) => Math.Abs(kwh + (Sign(turned, 0) * first[at]) + (Sign(turned, 1) * second[at])))
                    .Sum()
            )
            .ToList();
    }

    /// <summary>A battery empties while it discharges.</summary>
    private static int? ByState(IReadOnlyList<Reading> flows, Dictionary<Channel, IReadOnlyList<Reading>> channels)
    {
        var states = channels.GetValueOrDefault(Channel.StateOfCharge, []);
        var kwhByEnd = flows.ToDictionary(flow => flow.ToUnixSeconds, flow => flow.Value);
        var agreement = states
            .Zip(states.Skip(1), (before, after) =>
                (before.Value - after.Value) * kwhByEnd.GetValueOrDefault(after.ToUnixSeconds)
            )
            .Sum();
        return agreement == 0 ? null : Math.Sign(agreement);
    }
}
