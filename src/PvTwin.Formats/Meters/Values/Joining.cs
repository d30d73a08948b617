using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>The readings that one table has of one channel.</summary>
/// <param name="Part">The phase, tariff or device, if the table holds just one of several.</param>
internal sealed record ChannelRun(Channel Channel, string? Part, IReadOnlyList<Reading> Readings);

/// <summary>Makes one series of readings for each channel out of the runs of all tables.</summary>
internal sealed class Joining(LocalCalendar calendar, ImportNotes notes)
{
    /// <summary>A reading is finer than another if it fits into it at least this often.</summary>
    private const int MinFinerFactor = 2;

    /// <summary>Values that differ by no more than this are the same.</summary>
    private const double RoundingKwh = 1e-6;

    public MeterReadings Join(IEnumerable<ChannelRun> runs)
    {
        var byChannel = runs.GroupBy(run => run.Channel);
        return new MeterReadings(byChannel.ToDictionary(same => same.Key, same => JoinChannel(same.Key, [.. same])));
    }

    /// <summary>States of charge do not add up, so each device's counts as the whole.</summary>
    private static bool IsPart(ChannelRun run) => run.Part is not null && run.Channel != Channel.StateOfCharge;

    private static bool Agree(Reading one, Reading other)
    {
        var isSameInterval = one.FromUnixSeconds == other.FromUnixSeconds && one.ToUnixSeconds == other.ToUnixSeconds;
        var valuesDiffer = Math.Abs(one.Value - other.Value) > RoundingKwh;
        return isSameInterval && !valuesDiffer;
    }

    /// <summary>The runs of one part follow each other, and different parts add up.</summary>
    private IReadOnlyList<Reading> JoinChannel(Channel channel, List<ChannelRun> runs)
    {
        var wholes = runs.Where(run => !IsPart(run)).Select(run => run.Readings).ToList();
        var parts = runs.Where(IsPart).GroupBy(run => run.Part!, run => run.Readings).ToList();

        // Many systems have just one device, but one phase or tariff implies others.
        if (wholes.Count == 0 && parts is [var onlyPart] && !PartNames.IsDevice(onlyPart.Key))
        {
            notes.Warn(JoiningMessages.OnlyOnePart());
        }

        var joinedParts = parts.ConvertAll(part => Union(channel, [.. part]));
        wholes.Add(PartSum.Of(joinedParts, calendar, notes));
        return Union(channel, wholes.FindAll(readings => readings.Count > 0));
    }

    /// <summary>Where runs overlap they must agree, or one must be finer, which then wins.</summary>
    private IReadOnlyList<Reading> Union(Channel channel, List<IReadOnlyList<Reading>> runs)
    {
        if (runs.Count == 1)
        {
            return runs[0];
        }

        var coarseBeforeFine = runs.SelectMany(run => run)
            .OrderBy(reading => reading.FromUnixSeconds)
            .ThenByDescending(reading => reading.Seconds);

        List<Reading> joined = [];
        var droppedCoarser = false;
        foreach (var next in coarseBeforeFine)
        {
            var overlaps = joined.Count > 0 && joined[^1].ToUnixSeconds > next.FromUnixSeconds;
            if (!overlaps)
            {
                joined.Add(next);
            }
            else if (joined[^1].Seconds >= MinFinerFactor * next.Seconds)
            {
                joined[^1] = next;
                droppedCoarser = true;
            }
            else if (!Agree(joined[^1], next))
            {
                throw InvalidInputException.ForWhole(JoiningMessages.GivenTwice(channel, next.From));
            }
        }

        if (droppedCoarser)
        {
            notes.Warn(JoiningMessages.FinerValuesRead(channel));
        }

        return joined;
    }
}
