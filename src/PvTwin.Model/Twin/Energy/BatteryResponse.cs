using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>What each kind of energy is worth in some month, in €/kWh.</summary>
/// <param name="Shape">The factor on the price shape.</param>
/// <param name="UnpaidEurPerKwh">What export at negative prices earns less.</param>
internal readonly record struct MarginalPrices(
    double ImportEurPerKwh,
    double Shape,
    double ExportEurPerKwh,
    double UnpaidEurPerKwh
);

/// <summary>
/// A house's trade with the grid in each calendar month, for any battery capacity and PV level in a range. The reference years
/// are simulated once on a grid of both, a capacity to each vector lane, and the rest is interpolated.
/// </summary>
internal sealed class BatteryResponse
{
    public const int Capacities = 32;

    private const int MaxLevels = 9;

    /// <summary>Over this relative step in PV, the flows are as good as linear.</summary>
    private const double LevelStep = 0.08;

    private readonly double minLevelKwh;
    private readonly double levelStepKwh;

    /// <summary>By level, then month, then capacity.</summary>
    private readonly DispatchTotals[][][] totals;

    /// <summary>What each month's consumption is, plain and weighted by the price shape.</summary>
    private readonly (double Kwh, double Shaped)[] consumption = new (double, double)[12];

    /// <param name="largest">The power and efficiency that hold throughout, and the largest capacity that will be asked for.</param>
    /// <param name="weightsOf">The price shape and the negative prices for a month from 1; each may be empty.</param>
    public BatteryResponse(
        DriverSeries[] years,
        BatteryLimits largest,
        (double Min, double Max) levelKwh,
        double exportCapKw,
        Func<int, (float[] Shape, float[] Negatives)> weightsOf
    )
    {
        var levels = Math.Min(MaxLevels, 2 + (int)(((levelKwh.Max / levelKwh.Min) - 1) / LevelStep));
        (MaxCapacityKwh, minLevelKwh) = (largest.CapacityKwh, levelKwh.Min);
        levelStepKwh = Math.Max((levelKwh.Max - levelKwh.Min) / (levels - 1), 1e-6 * levelKwh.Min);
        totals =
        [
            .. Enumerable
                .Range(0, levels)
                .Select(_ => Enumerable.Range(0, 12).Select(_ => new DispatchTotals[Capacities]).ToArray()),
        ];
        var weights = Enumerable.Range(1, 12).Select(weightsOf).ToArray();
        foreach (var year in years)
        {
            var engine = new Dispatch(levels * Capacities);
            for (var lane = 0; lane < levels * Capacities; lane++)
            {
                var battery = largest with { CapacityKwh = MaxCapacityKwh * (lane % Capacities) / (Capacities - 1) };
                engine.Set(lane, minLevelKwh + (lane / Capacities * levelStepKwh), battery, exportCapKw);
            }

            for (var (month, first) = (0, 0); month < 12; first += SlotsIn(++month))
            {
                var (shape, negatives) = weights[month];
                engine.Run(year.Run(first, SlotsIn(month + 1), shape, negatives));
                var load = year.Consumption.AsSpan(first, SlotsIn(month + 1));
                consumption[month].Kwh += Series.Sum(load) / years.Length;
                consumption[month].Shaped += shape.Length == 0 ? 0 : Series.Dot(load, shape) / years.Length;
                for (var lane = 0; lane < levels * Capacities; lane++)
                {
                    ref var sum = ref totals[lane / Capacities][month][lane % Capacities];
                    sum = sum.Plus(engine.Totals(lane), 1.0 / years.Length);
                }
            }
        }
    }

    public double MaxCapacityKwh { get; }

    /// <param name="month">From 1 for January, of a year of 365 days.</param>
    public static int SlotsIn(int month) => DateTime.DaysInMonth(2001, month) * QuarterHours.PerDay;

    public static double Along(double[] row, double capacityShare)
    {
        var (index, fraction) = Cell(capacityShare * (Capacities - 1), Capacities);
        return double.Lerp(row[index], row[index + 1], fraction);
    }

    /// <summary>Some figure of the month's totals at each capacity, for <see cref="Along"/>.</summary>
    public double[] Row(int month, double pvLevelKwh, Func<DispatchTotals, double> figure)
    {
        var (level, fraction) = Cell((pvLevelKwh - minLevelKwh) / levelStepKwh, totals.Length);
        var (below, above, row) = (totals[level][month - 1], totals[level + 1][month - 1], new double[Capacities]);
        for (var index = 0; index < row.Length; index++)
        {
            row[index] = double.Lerp(figure(below[index]), figure(above[index]), fraction);
        }

        return row;
    }

    /// <summary>Savings and feed-in pay at each capacity.</summary>
    public double[] EarningsEur(int month, double pvLevelKwh, MarginalPrices prices, bool isFullFeedIn)
    {
        var (loadKwh, shapedEur) = isFullFeedIn ? (0, 0) : consumption[month - 1];
        return Row(month, pvLevelKwh, sums =>
            ((loadKwh - sums.Import) * prices.ImportEurPerKwh)
            + ((shapedEur - sums.WeightedImport) * prices.Shape)
            + (sums.Export * prices.ExportEurPerKwh)
            - (sums.WeightedExport * prices.UnpaidEurPerKwh)
        );
    }

    private static (int Index, double Fraction) Cell(double position, int points)
    {
        var index = Math.Clamp((int)position, 0, points - 2);
        return (index, position - index);
    }
}
