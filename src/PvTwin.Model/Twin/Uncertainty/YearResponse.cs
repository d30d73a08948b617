using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// A year's own use and export for any yield, consumption and battery capacity. The newest reference year is simulated once on a
/// grid of yields and capacities. A house that uses twice as much is like two houses with half the modules and half the battery.
/// </summary>
internal sealed class YearResponse
{
    private const int Capacities = 16;

    /// <summary>As multiples of the forecast's. Beyond them the flows go on in a straight line.</summary>
    private static readonly double[] Yields = [0.4, 0.7, 0.85, 1, 1.2, 1.5, 2.5];

    private readonly (double SelfKwh, double ExportKwh)[][] grid;
    private readonly double stepsPerKwh,
        loadKwh;

    /// <param name="largest">The battery's power and losses, and the largest capacity that matters.</param>
    public YearResponse(ResidualLoadSeries year, in Equipment equipment, BatteryLimits largest)
    {
        var (annualYieldKwh, capKw) = (equipment.AnnualYieldKwh, equipment.ExportCapKw);
        (stepsPerKwh, loadKwh) = ((Capacities - 1) / largest.CapacityKwh, Series.Sum(year.Consumption));
        var lanes = Enumerable
            .Range(0, Capacities)
            .Select(step => new DispatchCase(largest with { CapacityKwh = step / stepsPerKwh }, capKw))
            .ToList();
        grid = Array.ConvertAll(Yields, yield =>
            Array.ConvertAll(year.Simulate(yield * annualYieldKwh, lanes), sums => (loadKwh - sums.Import, sums.Export))
        );
    }

    /// <param name="match">Moves this share of the energy that could go either way from export to own use.</param>
    public Slice At(double yield, double load, double match)
    {
        var below = 0;
        while (below < Yields.Length - 2 && yield / load > Yields[below + 1])
        {
            below++;
        }

        return new Slice(
            this,
            below,
            ((yield / load) - Yields[below]) / (Yields[below + 1] - Yields[below]),
            load,
            match
        );
    }

    /// <summary>The response at one yield and consumption.</summary>
    public readonly struct Slice(YearResponse response, int below, double fraction, double load, double match)
    {
        public (double SelfKwh, double ExportKwh) With(double capacityKwh)
        {
            var position = double.MinNative(capacityKwh / load * response.stepsPerKwh, Capacities - 1.000001);
            var (step, low, high) = ((int)position, response.grid[below], response.grid[below + 1]);
            var (self, export) = Mix(
                Mix(low[step], high[step], fraction),
                Mix(low[step + 1], high[step + 1], fraction),
                position - step
            );
            (self, export) = (double.MinNative(self, response.loadKwh), double.MaxNative(export, 0));
            var movedKwh = match * double.MinNative(double.MinNative(self, export), response.loadKwh - self);
            return (load * (self + movedKwh), load * (export - movedKwh));
        }

        private static (double, double) Mix((double A, double B) from, (double A, double B) to, double share) =>
            (from.A + ((to.A - from.A) * share), from.B + ((to.B - from.B) * share));
    }
}
