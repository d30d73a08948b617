using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// A year's own use and export for any yield, consumption and battery capacity. One year is simulated on a grid of
/// yields and capacities, and interpolated. Consumption needs no axis of its own: a house that uses twice as much is
/// like two houses with half the modules and half the battery.
/// </summary>
internal sealed class YearResponse
{
    private const int Capacities = 16;

    /// <summary>
    /// A position on the grid is held just below the last step of capacity, so that there is always a next one to
    /// interpolate to.
    /// </summary>
    private const double MaxCapacityStep = Capacities - 1.000001;

    /// <summary>
    /// The grid's yields, as multiples of the forecast's. Beyond them the flows are extrapolated linearly.
    /// </summary>
    private static readonly double[] Yields = [0.4, 0.7, 0.85, 1, 1.2, 1.5, 2.5];

    /// <summary>The simulated flows by yield, then by step of capacity.</summary>
    private readonly YearFlows[][] grid;
    private readonly double stepsPerKwh;
    private readonly double loadKwh;

    /// <param name="largest">The battery's power and losses, and the largest capacity that matters.</param>
    public YearResponse(ResidualLoadSeries year, in Equipment equipment, BatteryLimits largest)
    {
        stepsPerKwh = (Capacities - 1) / largest.CapacityKwh;
        loadKwh = Series.Sum(year.Consumption);
        grid = SimulateGrid(year, equipment, largest);
    }

    /// <summary>The response at the forecast's own yield and consumption.</summary>
    public Slice Forecast => At(yield: 1, load: 1, match: 0);

    /// <param name="yield">A factor on the forecast's yield.</param>
    /// <param name="load">A factor on the forecast's consumption.</param>
    /// <param name="match">Moves this share of the energy that could go either way from export to own use.</param>
    public Slice At(double yield, double load, double match)
    {
        var yieldPerLoad = yield / load;
        var below = 0;
        while (below < Yields.Length - 2 && yieldPerLoad > Yields[below + 1])
        {
            below++;
        }

        var fraction = (yieldPerLoad - Yields[below]) / (Yields[below + 1] - Yields[below]);
        return new Slice(this, below, fraction, load, match);
    }

    private YearFlows[][] SimulateGrid(ResidualLoadSeries year, Equipment equipment, BatteryLimits largest)
    {
        List<DispatchCase> batteries = [];
        for (var step = 0; step < Capacities; step++)
        {
            var limits = largest with { CapacityKwh = step / stepsPerKwh };
            batteries.Add(new DispatchCase(limits, equipment.ExportCapKw));
        }

        YearFlows[] RowAt(double yield)
        {
            var byCapacity = year.Simulate(yield * equipment.AnnualYieldKwh, batteries);
            return Array.ConvertAll(byCapacity, totals => new YearFlows(loadKwh - totals.Import, totals.Export));
        }

        return Array.ConvertAll(Yields, RowAt);
    }

    /// <summary>The response at one yield and consumption.</summary>
    /// <param name="below">The row of the grid with the next lower yield.</param>
    /// <param name="fraction">The share of the way from that row to the next.</param>
    public readonly struct Slice(YearResponse response, int below, double fraction, double load, double match)
    {
        /// <summary>The flows with a battery of this capacity.</summary>
        public YearFlows With(double capacityKwh)
        {
            var position = double.MinNative(capacityKwh / load * response.stepsPerKwh, MaxCapacityStep);
            var step = (int)position;
            var flows = YearFlows.Lerp(AtStep(step), AtStep(step + 1), position - step);

            // Beyond the grid, a straight line may leave what is possible.
            var selfKwh = double.MinNative(flows.SelfConsumedKwh, response.loadKwh);
            var exportKwh = double.MaxNative(flows.ExportKwh, 0);

            var importKwh = response.loadKwh - selfKwh;
            var movableKwh = double.MinNative(double.MinNative(selfKwh, exportKwh), importKwh);
            var movedKwh = match * movableKwh;
            return new YearFlows(load * (selfKwh + movedKwh), load * (exportKwh - movedKwh));
        }

        private YearFlows AtStep(int step) =>
            YearFlows.Lerp(response.grid[below][step], response.grid[below + 1][step], fraction);
    }
}
