using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Makes one run of readings out of several for the same channel.</summary>
internal static class Joining
{
    /// <summary>Half a day would take an inverter that sleeps at night for one that is missing.</summary>
    private const long ShortestDaySeconds = 23 * 3600;

    /// <summary>The sum of parts. A part counts from its first reading to its last, and a gap in one is a gap in the sum.</summary>
    public static IReadOnlyList<Reading> Sum(
        IReadOnlyList<IReadOnlyList<Reading>> all,
        LocalCalendar calendar,
        ImportNotes notes
    )
    {
        var parts = all.Where(part => part.Count > 0).ToList();
        if (parts.Count <= 1)
        {
            return parts.SingleOrDefault([]);
        }

        WarnOfMissingEnds(parts, calendar, notes);
        var (sum, next) = (new List<Reading>(), new int[parts.Count]);
        for (var from = parts.Min(part => part[0].FromUnixSeconds); ; )
        {
            var (to, kwh, covered, hasGap) = (long.MaxValue, 0.0, 0, false);
            foreach (var (index, part) in parts.Index())
            {
                next[index] += next[index] < part.Count && part[next[index]].ToUnixSeconds <= from ? 1 : 0;
                if (next[index] < part.Count && part[next[index]] is var reading)
                {
                    var covers = reading.FromUnixSeconds <= from;
                    to = Math.Min(to, covers ? reading.ToUnixSeconds : reading.FromUnixSeconds);
                    (kwh, covered, hasGap) = covers
                        ? (kwh + (reading.Value / reading.Seconds), covered + 1, hasGap)
                        : (kwh, covered, hasGap || next[index] > 0);
                }
            }

            if (to == long.MaxValue)
            {
                return sum;
            }

            if (covered > 0 && !hasGap)
            {
                sum.Add(new Reading(from, to, kwh * (to - from)));
            }

            from = to;
        }
    }

    /// <summary>Runs from different tables. Where they overlap they must agree, or one must be finer, which then wins.</summary>
    public static IReadOnlyList<Reading> Union(
        Channel channel,
        IReadOnlyList<IReadOnlyList<Reading>> runs,
        ImportNotes notes
    )
    {
        if (runs.Count == 1)
        {
            return runs[0];
        }

        List<Reading> joined = [];
        foreach (
            var next in runs.SelectMany(run => run)
                .OrderBy(reading => reading.FromUnixSeconds)
                .ThenByDescending(reading => reading.Seconds)
        )
        {
            if (joined is not [.., var last] || last.ToUnixSeconds <= next.FromUnixSeconds)
            {
                joined.Add(next);
            }
            else if (last.Seconds >= 2 * next.Seconds)
            {
                notes.Warn(
                    $"Where {channel.InApi()} is given twice, the finer values were read. Import the coarser file on its own to fill their gaps."
                );
                joined[^1] = next;
            }
            else if (
                (last.FromUnixSeconds, last.ToUnixSeconds) != (next.FromUnixSeconds, next.ToUnixSeconds)
                || Math.Abs(last.Value - next.Value) > 1e-6
            )
            {
                throw InvalidInputException.ForWhole(
                    $"{channel.InApi()} is given twice for {next.From:yyyy-MM-dd HH:mm} UTC. Import such files one by one; "
                        + "if they are from two meters, name each with the option meter."
                );
            }
        }

        return joined;
    }

    /// <summary>The file cannot tell a device that was added or removed from one whose logger failed.</summary>
    private static void WarnOfMissingEnds(List<IReadOnlyList<Reading>> parts, LocalCalendar calendar, ImportNotes notes)
    {
        const string Advice = "If it ran at that time, the sum is too low: add its readings, or void those days.";
        var (lastStart, firstEnd) = (
            parts.Max(part => part[0].FromUnixSeconds),
            parts.Min(part => part[^1].ToUnixSeconds)
        );
        DateOnly DayOf(long unixSeconds) => calendar.DayOf(DateTimeOffset.FromUnixTimeSeconds(unixSeconds));
        if (lastStart - parts.Min(part => part[0].FromUnixSeconds) >= ShortestDaySeconds)
        {
            notes.Warn(
                $"One of the inverters, phases or registers that add up has no readings before {DayOf(lastStart):O}. {Advice}"
            );
        }

        if (parts.Max(part => part[^1].ToUnixSeconds) - firstEnd >= ShortestDaySeconds)
        {
            notes.Warn(
                $"One of the inverters, phases or registers that add up has no readings after {DayOf(firstEnd - 1):O}. {Advice}"
            );
        }
    }
}
