using System.Runtime.CompilerServices;

namespace PvTwin.Model.Metering;

/// <summary>A week of one meter. Weeks are counted in UTC from 1970-01-01.</summary>
public readonly record struct WeekKey(string Meter, int Week);

/// <summary>
/// The effective readings of one meter for one week, in cells of 15 minutes, or of 5 once a source needs that. It also
/// holds the totals and register readings that begin in the week.
/// </summary>
public sealed class MeterWeek
{
    internal const int Seconds = 7 * 86_400;
    internal const int Slots = Seconds / QuarterHours.Seconds;

    /// <summary>The cell value of a full battery.</summary>
    internal const int FullCharge = 10_000;

    public MeterWeek() { }

    internal MeterWeek(int cellSeconds) => CellSeconds = cellSeconds;

    internal int CellSeconds { get; private set; } = QuarterHours.Seconds;

    /// <summary>
    /// The week's cells by <see cref="Channel"/>; null for a channel without data. Each is a <see cref="StoredValue"/>
    /// in Wh, or in ten-thousandths of a full battery.
    /// </summary>
    internal int[]?[] Cells { get; } = new int[]?[Channels.All.Count];

    internal List<PeriodTotal> Totals { get; } = [];

    /// <summary>How many values were superseded by clearly different ones since the week was unpacked.</summary>
    internal int Replaced { get; private set; }

    /// <summary>The energy of a quarter-hour in kWh; NaN unless all of it is metered.</summary>
    internal float QuarterHourKwh(Channel channel, int slotOfWeek)
    {
        if (Cells[(int)channel] is not { } cells)
        {
            return float.NaN;
        }

        var wh = Sum(QuarterHourOf(cells, slotOfWeek));
        return StoredValue.IsValid(wh) ? wh / 1000f : float.NaN;
    }

    /// <summary>
    /// The state of charge at the end of a quarter-hour, or else the last one within it; NaN if there is none.
    /// </summary>
    internal float StateOfCharge(int slotOfWeek)
    {
        if (Cells[(int)Channel.StateOfCharge] is not { } cells)
        {
            return float.NaN;
        }

        var quarterHour = QuarterHourOf(cells, slotOfWeek);
        var lastValid = quarterHour.LastIndexOfAnyInRange(0, FullCharge);
        return lastValid >= 0 ? quarterHour[lastValid] / (float)FullCharge : float.NaN;
    }

    /// <summary>
    /// Voids the intervals that begin within the period, and the totals and register readings that lie wholly in it.
    /// </summary>
    /// <param name="weekStart">In Unix seconds.</param>
    /// <returns>Whether anything changed.</returns>
    internal bool Void(Channel channel, long weekStart, DateTimeOffset from, DateTimeOffset to)
    {
        var changed = VoidCells(channel, FirstCellFrom(from, weekStart)..FirstCellFrom(to, weekStart));
        if (channel != Channel.StateOfCharge)
        {
            changed |= VoidTotals(channel, from, to);
        }

        return changed;
    }

    /// <summary>
    /// Sets the energy of an interval within the week. Finer data with the same sum is left alone, even if void.
    /// </summary>
    /// <returns>Whether anything changed.</returns>
    internal bool SetEnergy(Channel channel, int fromSecond, int seconds, int wh)
    {
        var cells = CellsFor(channel, fromSecond, seconds);
        var knownWh = Sum(cells);
        if (knownWh == wh || StoredValue.IsVoidOf(knownWh, wh))
        {
            return false;
        }

        CountIfReplaced(knownWh, wh);
        SpreadEvenly(wh, cells);
        return true;
    }

    /// <param name="endSecond">The second of the week at which the battery held this share.</param>
    /// <returns>Whether anything changed.</returns>
    internal bool SetStateOfCharge(int endSecond, double share)
    {
        ref var cell = ref CellsFor(Channel.StateOfCharge, fromSecond: 0, endSecond)[^1];
        var charge = (int)Math.Round(share * FullCharge);
        if (cell == charge || StoredValue.IsVoidOf(cell, charge))
        {
            return false;
        }

        cell = charge;
        return true;
    }

    /// <summary>
    /// Adds a total or register reading, or updates the channels that it gives in the one for the same time.
    /// </summary>
    /// <returns>Whether anything changed.</returns>
    internal bool SetTotal(PeriodTotal total)
    {
        var index = Totals.FindIndex(known => (known.From, known.To, known.Kind) == (total.From, total.To, total.Kind));
        if (index < 0)
        {
            Totals.Add(total);
            return true;
        }

        var knownWh = Totals[index].EnergyWh;
        long?[] updatedWh = [.. knownWh.Zip(total.EnergyWh, Supersede)];
        Totals[index] = total with { EnergyWh = updatedWh };
        return !updatedWh.SequenceEqual(knownWh);
    }

    /// <summary>
    /// The sum as a <see cref="StoredValue"/>: missing if any cell is, or else voided if any cell is.
    /// </summary>
    private static int Sum(ReadOnlySpan<int> cells)
    {
        var sum = 0;
        var isValid = true;
        foreach (var cell in cells)
        {
            if (StoredValue.IsValid(cell))
            {
                sum += cell;
            }
            else if (StoredValue.IsMissing(cell))
            {
                return StoredValue.Missing;
            }
            else
            {
                sum += StoredValue.AmountOf(cell);
                isValid = false;
            }
        }

        return isValid ? sum : StoredValue.Voided(sum);
    }

    /// <summary>
    /// Shares a value among cells in whole Wh that add up to it. The parts of a voided value are voided.
    /// </summary>
    private static void SpreadEvenly(int stored, Span<int> cells)
    {
        var wh = StoredValue.AmountOf(stored);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var whBefore = wh * cell / cells.Length;
            var whAfter = wh * (cell + 1) / cells.Length;
            var partWh = whAfter - whBefore;
            cells[cell] = StoredValue.IsValid(stored) ? partWh : StoredValue.Voided(partWh);
        }
    }

    /// <summary>The value that holds in one channel of a total, once a later one has come.</summary>
    private long? Supersede(long? knownWh, long? laterWh)
    {
        if (knownWh is not { } known || laterWh is not { } later)
        {
            return laterWh ?? knownWh;
        }

        CountIfReplaced(known, later);
        return StoredValue.IsVoidOf(known, later) ? known : later;
    }

    /// <summary>Two exports of the same time differ a little by rounding. Only a larger change counts.</summary>
    private void CountIfReplaced(long knownWh, long laterWh)
    {
        const int ToleranceWh = 2;
        const int TolerancePercent = 5;

        var tolerableWh = ToleranceWh + (knownWh * TolerancePercent / 100);
        if (StoredValue.IsValid(knownWh) && Math.Abs(knownWh - laterWh) > tolerableWh)
        {
            Replaced++;
        }
    }

    private bool VoidCells(Channel channel, Range range)
    {
        if (Cells[(int)channel] is not { } cells)
        {
            return false;
        }

        var changed = false;
        foreach (ref var cell in cells.AsSpan(range))
        {
            if (StoredValue.IsValid(cell))
            {
                cell = StoredValue.Voided(cell);
                changed = true;
            }
        }

        return changed;
    }

    private bool VoidTotals(Channel channel, DateTimeOffset from, DateTimeOffset to)
    {
        var changed = false;
        foreach (var total in Totals)
        {
            if (total.LiesWithin(from, to) && total.ValidWh(channel) is { } wh)
            {
                total.EnergyWh[(int)channel] = StoredValue.Voided(wh);
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>The first cell that begins at or after the instant, or the number of cells if none does.</summary>
    private int FirstCellFrom(DateTimeOffset instant, long weekStart)
    {
        var secondOfWeek = Math.Clamp(instant.ToUnixTimeSeconds() - weekStart, 0, Seconds);
        return (int)((secondOfWeek + CellSeconds - 1) / CellSeconds);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> QuarterHourOf(int[] cells, int slotOfWeek)
    {
        var cellsPerSlot = QuarterHours.Seconds / CellSeconds;
        return cells.AsSpan(slotOfWeek * cellsPerSlot, cellsPerSlot);
    }

    /// <summary>The cells to write an interval to. They are made, or made finer, if need be.</summary>
    private Span<int> CellsFor(Channel channel, int fromSecond, int seconds)
    {
        var fitsCells = fromSecond % CellSeconds == 0 && seconds % CellSeconds == 0;
        if (!fitsCells)
        {
            Refine();
        }

        Cells[(int)channel] ??= EmptyCells();
        return Cells[(int)channel].AsSpan(fromSecond / CellSeconds, seconds / CellSeconds);
    }

    /// <summary>Splits the cells of every channel into the finest ones.</summary>
    private void Refine()
    {
        var partsPerCell = CellSeconds / ReadingsToEvents.FinestSeconds;
        CellSeconds = ReadingsToEvents.FinestSeconds;
        foreach (var channel in Channels.All)
        {
            if (Cells[(int)channel] is { } coarse)
            {
                Cells[(int)channel] = Split(channel, coarse, partsPerCell);
            }
        }
    }

    private int[] Split(Channel channel, int[] coarse, int partsPerCell)
    {
        var fine = EmptyCells();
        for (var cell = 0; cell < coarse.Length; cell++)
        {
            var parts = fine.AsSpan(cell * partsPerCell, partsPerCell);
            if (channel == Channel.StateOfCharge)
            {
                // A state of charge is that at the end of its cell.
                parts[^1] = coarse[cell];
            }
            else if (!StoredValue.IsMissing(coarse[cell]))
            {
                SpreadEvenly(coarse[cell], parts);
            }
        }

        return fine;
    }

    private int[] EmptyCells() => [.. Enumerable.Repeat(StoredValue.Missing, Seconds / CellSeconds)];
}
