using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>
/// Splits a grid or battery column into its two channels. Makers differ on which direction is positive, so the other
/// columns decide. A sign of 1 means that positive values flow towards the house, which is the usual way.
/// </summary>
internal static class SignedColumns
{
    private const int UsualSign = 1;

    /// <param name="signed">The grid's columns, the battery's, or both.</param>
    /// <param name="channels">The unsigned channels. The split ones are added to them.</param>
    public static void Split(
        List<ColumnGroup> signed,
        Dictionary<Channel, IReadOnlyList<Reading>> channels,
        ImportNotes notes
    )
    {
        var balance = SignBalance.Of(signed, channels);
        foreach (var (index, group) in signed.Index())
        {
            var confirmedSign = balance?.ClearSignOf(index) ?? SignWithoutBalance(group, channels);
            var sign = confirmedSign ?? UsualSign;

            var inward = group.Header.Channels[0];
            var outward = group.Header.Channels[1];
            channels[inward] = PositivePart(group.Readings, sign);
            channels[outward] = PositivePart(group.Readings, -sign);

            // The values of a reversed column were negated when they were read.
            var signInFile = group.Header.IsReversed ? -sign : sign;
            var positive = signInFile == UsualSign ? inward : outward;
            Report(group, positive, isConfirmed: confirmedSign is not null, notes);
        }
    }

    private static int? SignWithoutBalance(ColumnGroup group, Dictionary<Channel, IReadOnlyList<Reading>> channels)
    {
        var signIsOfNoAccount = group.Readings.All(reading => reading.Value == 0);
        if (signIsOfNoAccount)
        {
            return UsualSign;
        }

        return group.Header.Meaning == Meaning.Battery
            ? SignByStateOfCharge(group.Readings, channels.GetValueOrDefault(Channel.StateOfCharge, []))
            : null;
    }

    /// <summary>A battery's state of charge falls while it discharges.</summary>
    private static int? SignByStateOfCharge(IReadOnlyList<Reading> flows, IReadOnlyList<Reading> states)
    {
        var kwhByEnd = flows.ToDictionary(flow => flow.ToUnixSeconds, flow => flow.Value);
        var agreement = 0.0;
        for (var index = 1; index < states.Count; index++)
        {
            var fall = states[index - 1].Value - states[index].Value;
            agreement += fall * kwhByEnd.GetValueOrDefault(states[index].ToUnixSeconds);
        }

        return agreement == 0 ? null : Math.Sign(agreement);
    }

    private static ComputedList<Reading> PositivePart(IReadOnlyList<Reading> readings, int sign)
    {
        Reading At(int index)
        {
            var reading = readings[index];
            return reading with { Value = Math.Max(sign * reading.Value, 0) };
        }

        return new ComputedList<Reading>(readings.Count, At);
    }

    private static void Report(ColumnGroup group, Channel positive, bool isConfirmed, ImportNotes notes)
    {
        foreach (var column in group.Columns)
        {
            column.ReportAsRead(ColumnNoteMessages.Signed(column.Description, positive), notes);
        }

        if (!isConfirmed)
        {
            var opposite = MappedMeaning.OppositeOf(group.Header);
            notes.Warn(ColumnValueMessages.SignUnconfirmed(group.Header.QuotedName, positive, opposite));
        }
    }
}
