namespace PvTwin.Formats.Meters.Values;

/// <summary>What the run of a column's values says of whether it is a counter. The thresholds are PvTwin's own choice.</summary>
internal sealed class ValueShape
{
    private readonly ValueColumn column;
    private readonly int rises,
        falls,
        resets,
        smallRises;

    public ValueShape(ValueColumn column)
    {
        this.column = column;
        var (previous, stepsBack) = (double.NaN, 0);
        foreach (var value in column.Filled)
        {
            (rises, smallRises) = (
                rises + (value > previous ? 1 : 0),
                smallRises + (value > previous && value < 1.1 * previous ? 1 : 0)
            );
            stepsBack += value < previous && value > 0.99 * previous ? 1 : 0;
            (falls, resets, previous) = (
                falls + (value < previous ? 1 : 0),
                resets + (value < 0.3 * previous ? 1 : 0),
                value
            );
        }

        // One slip of the pen does not make an exchanged meter's readings energies.
        falls -= stepsBack == 1 && resets > 0 ? 1 : 0;
        var sample = column.Filled.Take(5000).Order().ToList();
        Level = sample[sample.Count * 3 / 4] * column.Scale;
    }

    /// <summary>A high value, not the highest.</summary>
    public double Level { get; }

    /// <summary>What that level would mean as each interval's energy; 0 without a unit.</summary>
    public double LevelKw =>
        column.Header.Unit is null || column.Times.UsualSeconds == 0 ? 0 : Level * 3600 / column.Times.UsualSeconds;

    /// <summary>Whether it mostly creeps upwards, and falls only as a counter does: far.</summary>
    public bool Creeps => rises > 0 && 2 * smallRises >= rises && falls == resets;

    /// <summary>Whether it falls as often, and as gently, as only interval energies do.</summary>
    public bool Wanders => FallShare >= 0.3 && falls > resets;

    /// <summary>
    /// No house has 100 kW on average, and few have 5. Sun and load rise for hours, and monthly yields for months, but not for a
    /// dozen steps over a whole day.
    /// </summary>
    /// <returns>Null if the values never change, or fit both.</returns>
    public EnergyValues? Guess() =>
        (LevelKw > 100 && FallShare < 0.4) || (Creeps && LevelKw > (column.Times.IsDailyOrLonger ? 5 : 25))
            ? EnergyValues.Counter
        : rises >= 12
        && column.Times.ReadAt[^1] - column.Times.At[0] >= 23 * 3600
        && (FallShare <= 0.02 || (resets == falls && FallShare < 0.3 && !column.Times.IsDailyOrLonger))
            ? EnergyValues.Counter
        : Creeps && smallRises > 1 ? null
        : FallShare >= (falls > resets ? 0.15 : 0.3) ? EnergyValues.Energy
        : null;

    private double FallShare => falls / (double)Math.Max(1, rises + falls);
}
