namespace PvTwin.Model.Metering;

/// <summary>Brings the interval readings of all channels onto one grid of equal intervals.</summary>
internal static class Resampling
{
    private const int CellSeconds = ReadingsToEvents.FinestSeconds;

    /// <summary>Readings that share a grid already stay as they are. Any others become five-minute cells.</summary>
    /// <param name="byChannel">The readings by <see cref="Channel"/>.</param>
    public static IReadOnlyList<Reading>[] ToCommonGrid(IReadOnlyList<Reading>[] byChannel)
    {
        if (ShareOneGrid(byChannel))
        {
            return byChannel;
        }

        return [.. Channels.All.Select(channel => Resample(byChannel[(int)channel], channel))];
    }

    private static bool ShareOneGrid(IReadOnlyList<Reading>[] byChannel)
    {
        var first = byChannel.SelectMany(readings => readings).FirstOrDefault();
        var fitsCells = first.Seconds % CellSeconds == 0 && first.FromUnixSeconds % CellSeconds == 0;
        return fitsCells && byChannel.All(readings => readings.All(reading => IsInStep(reading, first)));
    }

    private static bool IsInStep(Reading reading, Reading first) =>
        reading.Seconds == first.Seconds && (reading.FromUnixSeconds - first.FromUnixSeconds) % first.Seconds == 0;

    private static List<Reading> Resample(IReadOnlyList<Reading> readings, Channel channel) =>
        channel == Channel.StateOfCharge ? LastStateInEachCell(readings) : EnergyInEachCell(readings);

    /// <summary>Shares each reading among the cells that it touches, so that no energy is lost.</summary>
    private static List<Reading> EnergyInEachCell(IReadOnlyList<Reading> readings)
    {
        List<Reading> cells = [];
        foreach (var reading in readings)
        {
            for (var from = StartOfCell(reading.FromUnixSeconds); from < reading.ToUnixSeconds; from += CellSeconds)
            {
                var overlapFrom = Math.Max(from, reading.FromUnixSeconds);
                var overlapTo = Math.Min(from + CellSeconds, reading.ToUnixSeconds);
                var partKwh = reading.Value * (overlapTo - overlapFrom) / reading.Seconds;

                EnsureLastCell(cells, from);
                cells[^1] = cells[^1] with { Value = cells[^1].Value + partKwh };
            }
        }

        return cells;
    }

    /// <summary>
    /// A state of charge holds at the end of its reading, so it goes to the cell in which the reading ends.
    /// </summary>
    private static List<Reading> LastStateInEachCell(IReadOnlyList<Reading> readings)
    {
        List<Reading> cells = [];
        foreach (var reading in readings)
        {
            var lastSecond = reading.ToUnixSeconds - 1;
            EnsureLastCell(cells, StartOfCell(lastSecond));
            cells[^1] = cells[^1] with { Value = reading.Value };
        }

        return cells;
    }

    private static long StartOfCell(long unixSeconds) => unixSeconds - (unixSeconds % CellSeconds);

    /// <summary>Adds an empty cell, unless the list ends with the one that begins at <paramref name="from"/>.</summary>
    private static void EnsureLastCell(List<Reading> cells, long from)
    {
        if (cells.Count == 0 || cells[^1].FromUnixSeconds != from)
        {
            cells.Add(new Reading(from, from + CellSeconds, value: 0));
        }
    }
}
