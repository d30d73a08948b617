namespace PvTwin.Model.Metering;

/// <summary>A week of one meter. Weeks are counted in UTC from 1970-01-01.</summary>
public readonly record struct WeekKey(string Meter, int Week);

/// <summary>
/// The effective readings of one meter for one week: its intervals, and the totals and register readings that begin in
/// the week.
/// </summary>
public sealed class MeterWeek
{
    internal const int Seconds = 7 * UnitFactors.SecondsPerDay;
    internal const int Slots = Seconds / QuarterHours.Seconds;

    /// <summary>Makes a week without any readings.</summary>
    public MeterWeek()
        : this(new WeekCells(QuarterHours.Seconds), new WeekTotals([])) { }

    internal MeterWeek(WeekCells cells, WeekTotals totals)
    {
        Cells = cells;
        Totals = totals;
    }

    internal WeekCells Cells { get; }

    internal WeekTotals Totals { get; }

    /// <summary>How many values were superseded by clearly different ones since the week was unpacked.</summary>
    internal int Replaced => Cells.Replaced + Totals.Replaced;

    /// <inheritdoc cref="WeekCells.QuarterHourKwh"/>
    internal float QuarterHourKwh(Channel channel, int slotOfWeek) => Cells.QuarterHourKwh(channel, slotOfWeek);

    /// <inheritdoc cref="WeekCells.StateOfCharge"/>
    internal float StateOfCharge(int slotOfWeek) => Cells.StateOfCharge(slotOfWeek);

    /// <summary>
    /// Voids the intervals that begin within the period, and the totals and register readings that lie wholly in it.
    /// </summary>
    /// <returns>Whether anything changed.</returns>
    internal bool Void(Channel channel, long weekStartUnixSeconds, DateTimeOffset from, DateTimeOffset to)
    {
        var fromSecond = from.ToUnixTimeSeconds() - weekStartUnixSeconds;
        var toSecond = to.ToUnixTimeSeconds() - weekStartUnixSeconds;
        var changed = Cells.Void(channel, fromSecond, toSecond);

        // Totals hold energy only.
        if (channel != Channel.StateOfCharge)
        {
            changed |= Totals.Void(channel, from, to);
        }

        return changed;
    }
}
