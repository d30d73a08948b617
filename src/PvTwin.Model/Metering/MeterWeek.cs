namespace PvTwin.Model.Metering;

/// <summary>A week of one meter. Weeks are counted in UTC from 1970-01-01.</summary>
public readonly record struct WeekKey(string Meter, int Week);

/// <summary>The numbers are stored in packed readings and never change.</summary>
internal enum FigureKind : byte
{
    Total = 0,
    Stand = 1,
    FirstStand = 2,
}

/// <summary>The energy of a period that is longer than an interval, or the counters at an instant, in Wh by <see cref="Channel"/>.</summary>
internal sealed record PeriodTotal(
    DateTimeOffset From,
    DateTimeOffset To,
    long?[] EnergyWh,
    FigureKind Kind = FigureKind.Total
);

/// <summary>
/// The standing readings of one meter for one week, in cells of 15 minutes, or of 5 once a source needs that.
/// It also holds the totals and stands that begin in the week. A voided value v is kept as −2 − v, so that the same value,
/// imported again, stays void.
/// </summary>
public sealed class MeterWeek
{
    internal const int Seconds = 7 * 86_400;
    internal const int Slots = Seconds / QuarterHours.Seconds;
    internal const int Missing = -1;

    /// <summary>The cell value of a full battery.</summary>
    internal const int FullCharge = 10_000;

    public MeterWeek() { }

    internal MeterWeek(int cellSeconds) => CellSeconds = cellSeconds;

    internal int CellSeconds { get; private set; } = QuarterHours.Seconds;

    /// <summary>Wh, or ten-thousandths of a full battery, by <see cref="Channel"/>; null for a channel without data.</summary>
    internal int[]?[] Cells { get; } = new int[]?[Channels.All.Count];

    internal List<PeriodTotal> Totals { get; } = [];

    /// <summary>How many values were superseded by clearly different ones since the week was unpacked.</summary>
    internal int Replaced { get; private set; }

    /// <summary>The energy of a quarter-hour in kWh; NaN unless all of it is metered.</summary>
    internal float QuarterHourKwh(Channel channel, int slotOfWeek)
    {
        var cellsPerSlot = QuarterHours.Seconds / CellSeconds;
        return
            Cells[(int)channel] is { } cells
            && Sum(cells.AsSpan(slotOfWeek * cellsPerSlot, cellsPerSlot)) is var wh and >= 0
            ? wh / 1000f
            : float.NaN;
    }

    /// <summary>The state of charge at the end of a quarter-hour, or else the last one within it; NaN if there is none.</summary>
    internal float StateOfCharge(int slotOfWeek)
    {
        var cellsPerSlot = QuarterHours.Seconds / CellSeconds;
        var cells = Cells[(int)Channel.StateOfCharge] is { } all
            ? all.AsSpan(slotOfWeek * cellsPerSlot, cellsPerSlot)
            : [];
        return cells.LastIndexOfAnyInRange(0, FullCharge) is var last and >= 0
            ? cells[last] / (float)FullCharge
            : float.NaN;
    }

    /// <summary>Voids the intervals that begin within the period, and the totals and stands that lie wholly in it.</summary>
    /// <param name="weekStart">In Unix seconds.</param>
    internal bool Void(Channel channel, long weekStart, DateTimeOffset from, DateTimeOffset to)
    {
        var changed = false;
        int CellAt(DateTimeOffset instant) =>
            (int)((Math.Clamp(instant.ToUnixTimeSeconds() - weekStart, 0, Seconds) + CellSeconds - 1) / CellSeconds);
        foreach (ref var cell in Cells[(int)channel] is { } cells ? cells.AsSpan(CellAt(from)..CellAt(to)) : [])
        {
            (changed, cell) = cell >= 0 ? (true, -2 - cell) : (changed, cell);
        }

        foreach (
            var total in Totals.Where(total =>
                channel != Channel.StateOfCharge && total.From >= from && total.From < to && total.To <= to
            )
        )
        {
            (changed, total.EnergyWh[(int)channel]) = total.EnergyWh[(int)channel] is { } wh and >= 0
                ? (true, -2 - wh)
                : (changed, total.EnergyWh[(int)channel]);
        }

        return changed;
    }

    /// <summary>Sets the energy of an interval within the week. Finer data with the same sum is left alone.</summary>
    /// <returns>Whether anything changed.</returns>
    internal bool SetEnergy(Channel channel, int fromSecond, int seconds, int wh)
    {
        var cells = CellsFor(channel, fromSecond, seconds);
        if (Sum(cells) is var known && (known == wh || known == -2 - wh))
        {
            return false;
        }

        Replaced += IsOther(known, wh) ? 1 : 0;
        Spread(wh, cells);
        return true;
    }

    internal bool SetStateOfCharge(int endSecond, double share)
    {
        var end = CellsFor(Channel.StateOfCharge, 0, endSecond);
        var (before, after) = (end[^1], (int)Math.Round(share * FullCharge));
        end[^1] = before == -2 - after ? before : after;
        return before != end[^1];
    }

    internal bool SetTotal(PeriodTotal total)
    {
        var index = Totals.FindIndex(known => (known.From, known.To, known.Kind) == (total.From, total.To, total.Kind));
        if (index < 0)
        {
            Totals.Add(total);
            return true;
        }

        var before = Totals[index].EnergyWh;
        Replaced += before.Zip(total.EnergyWh).Count(pair => pair is ({ } known, { } later) && IsOther(known, later));
        Totals[index] = total with
        {
            EnergyWh =
            [
                .. total.EnergyWh.Zip(before, (later, earlier) => earlier == -2 - later ? earlier : later ?? earlier),
            ],
        };
        return !Totals[index].EnergyWh.SequenceEqual(before);
    }

    private static bool IsOther(long knownWh, long wh) => knownWh >= 0 && Math.Abs(knownWh - wh) > 2 + (knownWh / 20);

    private Span<int> CellsFor(Channel channel, int fromSecond, int seconds)
    {
        if (fromSecond % CellSeconds != 0 || seconds % CellSeconds != 0)
        {
            Refine();
        }

        var cells = Cells[(int)channel] ??= EmptyCells();
        return cells.AsSpan(fromSecond / CellSeconds, seconds / CellSeconds);
    }

    private void Refine()
    {
        var parts = CellSeconds / ReadingsToEvents.FinestSeconds;
        CellSeconds = ReadingsToEvents.FinestSeconds;
        foreach (var channel in Channels.All)
        {
            if (Cells[(int)channel] is not { } coarse)
            {
                continue;
            }

            var fine = Cells[(int)channel] = EmptyCells();
            for (var cell = 0; cell < coarse.Length; cell++)
            {
                if (channel == Channel.StateOfCharge)
                {
                    fine[(cell * parts) + parts - 1] = coarse[cell];
                }
                else if (coarse[cell] != Missing)
                {
                    Spread(coarse[cell], fine.AsSpan(cell * parts, parts));
                }
            }
        }
    }

    private int[] EmptyCells() => [.. Enumerable.Repeat(Missing, Seconds / CellSeconds)];

    private static void Spread(int wh, Span<int> cells)
    {
        var wholeWh = wh < 0 ? -2 - wh : wh;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var partWh = (wholeWh * (cell + 1) / cells.Length) - (wholeWh * cell / cells.Length);
            cells[cell] = wh < 0 ? -2 - partWh : partWh;
        }
    }

    /// <summary>Missing if any cell is, and void if any cell is.</summary>
    private static int Sum(ReadOnlySpan<int> cells)
    {
        var (sum, isVoid) = (0, false);
        foreach (var cell in cells)
        {
            if (cell == Missing)
            {
                return Missing;
            }

            sum += cell < 0 ? -2 - cell : cell;
            isVoid |= cell < 0;
        }

        return isVoid ? -2 - sum : sum;
    }
}
