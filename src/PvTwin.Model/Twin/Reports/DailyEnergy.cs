using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Reports;

/// <summary>
/// Splits months of an outlook into days that sum to them. The outlook ages a system by the month, so a simulation by
/// the day gives slightly other sums. The difference is shared among the days as far as they are estimated.
/// </summary>
internal static class DailyEnergy
{
    /// <summary>With less estimated energy than this, there is nothing to share a difference among.</summary>
    private const double MinEstimatedKwh = 1e-6;

    /// <param name="months">Some of the scenario's months, in order.</param>
    public static IEnumerable<EnergyPeriod> Of(EnergyPeriod[] months, Scenario scenario)
    {
        if (months.Length == 0)
        {
            return [];
        }

        var house = scenario.House;
        var weights = PriceWeights.Of(scenario.Valuation.Prices);
        var simulated = LifeSimulation.Run(house, scenario.Plant, Edges(months, scenario.Months), weights);

        Day[] DaysIn(EnergyPeriod month)
        {
            var periods = simulated.Where(day => day.From >= month.From && day.To <= month.To);
            return [.. periods.Select(day => new Day(day, EstimatedShare(day, scenario.Plant, house.Past.Readings)))];
        }

        return months.SelectMany(month => MatchedTo(month, DaysIn(month)));
    }

    /// <summary>
    /// The edges of the simulation: each day of the months to split, and the start of every other month. They begin at
    /// commissioning, so that the battery has its age.
    /// </summary>
    private static List<DateOnly> Edges(EnergyPeriod[] split, EnergyPeriod[] all)
    {
        var end = split[^1].To;
        List<DateOnly> edges = [];
        foreach (var month in all.TakeWhile(month => month.From < end))
        {
            var edgeCount = split.Contains(month) ? month.Days : 1;
            edges.AddRange(Enumerable.Range(0, edgeCount).Select(month.From.AddDays));
        }

        edges.Add(end);
        return edges;
    }

    private static double EstimatedShare(EnergyPeriod day, Plant plant, CompletedReadings readings)
    {
        var slots = plant.SlotsOf(day.From, day.To);
        var estimatedCount = slots.AsEnumerable().Count(slot => readings.EvidenceAt(slot) == Evidence.None);
        return estimatedCount / (double)Math.Max(1, slots.Count);
    }

    private static IEnumerable<EnergyPeriod> MatchedTo(EnergyPeriod month, Day[] days)
    {
        var sum = Summaries.Total(days.Select(day => day.Period));
        var estimated = days.Aggregate(default(EnergyFlows), (total, day) =>
            total + (day.Period.Flows * day.EstimatedShare)
        );

        double MatchedKwh(Day day, Channel channel)
        {
            var kwh = day.Period.Flows[channel];
            if (estimated[channel] <= MinEstimatedKwh)
            {
                return kwh;
            }

            var differenceKwh = month.Flows[channel] - sum[channel];
            return kwh * (1 + (differenceKwh * day.EstimatedShare / estimated[channel]));
        }

        foreach (var day in days)
        {
            var flows = new EnergyFlows(
                MatchedKwh(day, Channel.Generation),
                MatchedKwh(day, Channel.Consumption),
                MatchedKwh(day, Channel.GridImport),
                MatchedKwh(day, Channel.GridExport),
                MatchedKwh(day, Channel.BatteryCharge),
                MatchedKwh(day, Channel.BatteryDischarge)
            );
            yield return day.Period with
            {
                Flows = flows,
            };
        }
    }

    /// <param name="EstimatedShare">The share of its quarter-hours without any reading.</param>
    private sealed record Day(EnergyPeriod Period, double EstimatedShare);
}
