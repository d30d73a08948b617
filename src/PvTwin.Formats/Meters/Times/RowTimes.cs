using NodaTime;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>Places a block's rows in time: through changes of the clocks, into order, and without repeats.</summary>
internal sealed class RowTimes(Block block, ParsedRows rows, ImportNotes notes)
{
    private const long Day = 86_400;
    private const long Dropped = long.MinValue;

    private readonly List<Stamp> stamps = rows.Stamps;

    /// <returns>The times, and the index of the row behind each.</returns>
    public (Moments Times, int[] Order) Resolve(DateTimeZone zone, StampEdge? given)
    {
        var edge = block.Times.HasEnd ? StampEdge.Start : given ?? block.Times.Edge ?? StampEdge.Start;
        var clock = new WallClock(zone);
        var skipped = Enumerable
            .Range(0, stamps.Count)
            .Where(row => clock.Instants(stamps[row], edge) is null)
            .ToList();
        if (given is null && block.Times.Edge is null && MarksEnds(skipped, clock))
        {
            notes.Warn(
                "The times were read as the ends of their intervals, as the file's first rows or its change of clocks show. "
                    + "The option stamps changes that."
            );
            (edge, skipped) = (StampEdge.End, []);
        }

        if (skipped.Count > 0)
        {
            var hour = $"The file has rows in the hour that {zone.Id} skips ({rows.Places[skipped[0]]})";
            var arePadding = skipped.TrueForAll(rows.IsIdle);
            notes.Warn(
                arePadding
                    ? $"{hour}. They hold no energy and were left out. If the logger keeps winter time all year, set the option timeZone to Etc/GMT-1."
                    : $"{hour}, so it was read as winter time all year. If it is in UTC or another zone, set the option timeZone."
            );
            var standard = zone.GetZoneInterval(
                Instant.FromUnixTimeSeconds(stamps[skipped[0]].LocalSeconds)
            ).StandardOffset;
            clock = arePadding ? clock : new WallClock(DateTimeZone.ForOffset(standard));
        }

        var at = Instants(clock, edge);
        var order = InOrder(at);
        var precision = stamps.Min(stamp => stamp.Precision);
        var ends = block.Times.HasEnd ? Ends(clock, at, order) : null;
        return (
            new Moments(
                Array.ConvertAll(order, row => at[row]),
                ends,
                Array.ConvertAll(order, row => rows.Places[row]),
                edge,
                precision,
                block.IsOnChange
            ),
            order
        );
    }

    /// <summary>Spring goes from 02:00 to 03:15, or the file begins at 00:15.</summary>
    private bool MarksEnds(List<int> skipped, WallClock clock)
    {
        if (skipped.Count > 0)
        {
            var jumps = skipped
                .Select(row => clock.Instants(stamps[row], StampEdge.End) is null ? 0 : stamps[row].LocalSeconds + 3600)
                .ToHashSet();
            return !jumps.Contains(0) && !stamps.Exists(stamp => jumps.Contains(stamp.LocalSeconds));
        }

        var (first, last) = (stamps.Min(stamp => stamp.LocalSeconds), stamps.Max(stamp => stamp.LocalSeconds));
        return last > first
            && (first % Day == 900 || (first % Day is 300 or 600 or 1800 or 3600 && last % Day == 0))
            && stamps.Select(stamp => stamp.LocalSeconds).Where(local => local > first).Min() - first == first % Day;
    }

    private long[] Instants(WallClock clock, StampEdge edge)
    {
        var at = new long[stamps.Count];
        List<(int Row, long Late)> repeatable = [];
        for (var row = 0; row < at.Length; row++)
        {
            (at[row], var late) = clock.Instants(stamps[row], edge) ?? (Dropped, Dropped);
            if (late != at[row])
            {
                repeatable.Add((row, late));
            }
        }

        if (stamps[0].LocalSeconds > stamps[^1].LocalSeconds)
        {
            repeatable.Reverse();
        }

        foreach (var night in repeatable.GroupBy(entry => stamps[entry.Row].LocalSeconds / Day))
        {
            PlaceRepeatedHour([.. night], at);
        }

        return at;
    }

    /// <summary>
    /// A time in the hour that autumn repeats is the later one once the clock has gone back. In a file that holds its rows several
    /// times, only rows beyond that count are the hour's second run.
    /// </summary>
    private void PlaceRepeatedHour(List<(int Row, long Late)> night, long[] at)
    {
        var first = night.Min(entry => stamps[entry.Row].LocalSeconds);
        var before = stamps.Select(stamp => stamp.LocalSeconds).Where(local => local < first).DefaultIfEmpty().Max();
        var copies = Math.Max(1, stamps.Count(stamp => stamp.LocalSeconds == before));
        var wentBack = night
            .Skip(1)
            .Where((entry, index) => stamps[entry.Row].LocalSeconds < stamps[night[index].Row].LocalSeconds)
            .ToList();
        var later = copies == 1 && wentBack is [var turn] ? night.SkipWhile(entry => entry != turn).ToHashSet() : [];
        foreach (var same in night.GroupBy(entry => stamps[entry.Row].LocalSeconds).Select(same => same.ToList()))
        {
            var others = same.FindAll(entry => !rows.AreAlike(entry.Row, same[0].Row));
            foreach (
                var (row, late) in others.Count > 0 ? others
                : same.Count > copies ? same.Skip(copies)
                : same.Where(later.Contains)
            )
            {
                at[row] = late;
            }
        }
    }

    /// <summary>A row that repeats or completes another is joined to it; one that contradicts it is refused.</summary>
    private int[] InOrder(long[] at)
    {
        List<int> order = new(at.Length);
        var repeats = 0;
        var kept = Enumerable.Range(0, at.Length).Where(row => at[row] != Dropped);
        foreach (
            var row in Array.TrueForAll(Moments.Steps(at), step => step >= 0) ? kept : kept.OrderBy(row => at[row])
        )
        {
            if (order.Count == 0 || at[order[^1]] != at[row])
            {
                order.Add(row);
            }
            else if (block.IsOnChange)
            {
                order[^1] = row;
            }
            else if (rows.TryJoin(order[^1], row))
            {
                repeats++;
            }
            else
            {
                throw rows.Places[row]
                    .Fault(
                        $"the time {stamps[row].Local:uuuu-MM-dd HH:mm} also stands in {rows.Places[order[^1]]}, with other values. Import "
                            + "two meters one by one, with the option meter; around a change of clocks, check the options timeZone and stamps."
                    );
            }
        }

        if (repeats > 0)
        {
            notes.Warn($"Repeated rows were counted once ({repeats}).");
        }

        return order.Count > 0
            ? [.. order]
            : throw rows.Places[0].Fault("all times lie in the hour that spring skips. Set the option timeZone.");
    }

    private long[] Ends(WallClock clock, long[] at, int[] order)
    {
        // A bill runs "to 31 January", and means the end of that day.
        var includesLastDay =
            order.All(row => rows.Ends[row].Precision == Precision.Day)
            && !block.Columns.Values.Any(header => header.IsOwn)
            && !order
                .Zip(order.Skip(1))
                .Any(pair => stamps[pair.Second].LocalSeconds == rows.Ends[pair.First].LocalSeconds)
            && !order.All(row =>
                rows.Ends[row] != stamps[row]
                && (rows.Ends[row].Local.Day == 1 || rows.Ends[row].Local.Day == stamps[row].Local.Day)
            );
        return Array.ConvertAll(order, row =>
        {
            var local =
                rows.Ends[row].LocalSeconds
                + (
                    includesLastDay ? Day
                    : rows.Ends[row].LocalSeconds % 60 == 59 ? 1
                    : rows.Ends[row].LocalSeconds % 300 == 240
                    && stamps[row].LocalSeconds % 300 == 0
                    && rows.Ends[row].LocalSeconds - stamps[row].LocalSeconds > 240
                        ? 60
                    : 0
                );
            local += block.Times.EndsByClock && local % Day == 0 && local <= stamps[row].LocalSeconds ? Day : 0;
            return clock.FirstAfter(at[row], rows.Ends[row] with { LocalSeconds = local })
                ?? throw rows.Places[row]
                    .Fault(
                        "the interval does not end after it starts. Its end is the first instant that it no longer covers."
                    );
        });
    }
}
