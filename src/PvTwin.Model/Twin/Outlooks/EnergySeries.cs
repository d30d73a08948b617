using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Money;

namespace PvTwin.Model.Twin.Outlooks;

public enum EnergyStep
{
    Day,
    Month,
    Year,
}

/// <summary>The energy of a day, month or year, as far as it lies within the period asked for.</summary>
/// <param name="MeteredShare">The rest is estimated, or is still to come.</param>
public sealed record EnergyItem(
    DateOnly From,
    DateOnly To,
    double MeteredShare,
    EnergyKwh EnergyKwh,
    double? SelfSufficiency,
    double? SelfConsumptionShare
);

/// <param name="IsMetered">False where a channel, or the timing of a total, is the model's.</param>
/// <param name="StateOfCharge">At the quarter-hour's end, if it was metered.</param>
public sealed record EnergyInterval(DateTimeOffset Start, bool IsMetered, EnergyKwh EnergyKwh, double? StateOfCharge);

/// <summary>The outlook's energy in finer steps. Days sum to its months, and months to its years.</summary>
public static class EnergySeries
{
    public const int MaxIntervalDays = 366;

    /// <param name="from">Left out, commissioning.</param>
    /// <param name="to">Excluded. Left out, the day of the outlook.</param>
    public static IReadOnlyList<EnergyItem> Of(Projection projection, EnergyStep step, DateOnly? from, DateOnly? to)
    {
        var scenario = projection.Scenario;
        var (first, end) = (
            from ?? scenario.System.CommissionedOn,
            to ?? Dates.Later(scenario.AsOf, from ?? scenario.AsOf)
        );
        Require.That(from is null || end >= first, "to", "must not lie before from.");
        var touched = Array.FindAll(scenario.Months, month => month.To > first && month.From < end);
        var split = Array.FindAll(touched, month => step == EnergyStep.Day || month.From < first || month.To > end);
        return
        [
            .. touched
                .Except(split)
                .Concat(DaysOf(split, scenario))
                .Where(period => period.From >= first && period.To <= end)
                .OrderBy(period => period.From)
                .GroupBy(period =>
                    step switch
                    {
                        EnergyStep.Day => period.From.DayNumber,
                        EnergyStep.Month => (12 * period.From.Year) + period.From.Month,
                        _ => period.From.Year,
                    }
                )
                .Select(periods =>
                    (
                        periods.First().From,
                        periods.Last().To,
                        Sum: Summaries.Sum(new HistoryOutlook(), [.. periods], [])
                    )
                )
                .Select(item => new EnergyItem(
                    item.From,
                    item.To,
                    item.Sum.MeteredShare,
                    item.Sum.EnergyKwh,
                    item.Sum.SelfSufficiency,
                    item.Sum.SelfConsumptionShare
                )),
        ];
    }

    /// <summary>Periods that follow each other, as one.</summary>
    /// <returns>Null if there are none.</returns>
    public static EnergyItem? Together(IReadOnlyList<EnergyItem> items)
    {
        if (items is not [var first, ..])
        {
            return null;
        }

        var flows = items.Aggregate(default(EnergyFlows), (sum, item) => sum + item.EnergyKwh.ToFlows());
        var meteredDays = items.Sum(item => item.MeteredShare * (item.To.DayNumber - item.From.DayNumber));
        return new EnergyItem(
            first.From,
            items[^1].To,
            Summaries.Share(meteredDays, items[^1].To.DayNumber - first.From.DayNumber) ?? 0,
            Summaries.Kwh(flows),
            Summaries.SelfSufficiency(flows),
            Summaries.SelfConsumptionShare(flows)
        );
    }

    /// <summary>The quarter-hours for which the meters say anything.</summary>
    public static IReadOnlyList<EnergyInterval> Intervals(
        Projection projection,
        MeterHistory readings,
        DateOnly from,
        DateOnly to
    )
    {
        Require.That(from.Year is >= 1990 and < 2100, "from", "must lie between 1990 and 2099.");
        Require.That(
            to.DayNumber - from.DayNumber is >= 1 and <= MaxIntervalDays,
            "to",
            $"must lie 1 to {MaxIntervalDays} days after from."
        );
        var (past, plant) = (projection.Scenario.Basis.Past, projection.Scenario.Plant);
        var (fromSlot, toSlot) = (plant.SlotOf(from), plant.SlotOf(to));
        var states = readings.StatesOfCharge(fromSlot, toSlot);
        return
        [
            .. Enumerable
                .Range(fromSlot, toSlot - fromSlot)
                .Where(slot => past.EvidenceAt(slot) != Evidence.None)
                .Select(slot => new EnergyInterval(
                    QuarterHours.StartOf(slot),
                    past.EvidenceAt(slot) == Evidence.Full,
                    Summaries.Kwh(past.Series[slot]),
                    float.IsNaN(states[slot - fromSlot]) ? null : Math.Round(states[slot - fromSlot], 4)
                )),
        ];
    }

    /// <summary>The model ages a system by the month. What its days differ from that is shared among the estimated ones.</summary>
    private static IEnumerable<EnergyPeriod> DaysOf(EnergyPeriod[] months, Scenario scenario)
    {
        if (months.Length == 0)
        {
            return [];
        }

        List<DateOnly> edges =
        [
            .. scenario
                .Months.TakeWhile(month => month.From < months[^1].To)
                .SelectMany(month =>
                    Enumerable.Range(0, months.Contains(month) ? month.Days : 1).Select(month.From.AddDays)
                ),
            months[^1].To,
        ];
        var periods = new LifeSimulation(
            scenario.Basis,
            [scenario.Plant],
            new PriceBook(scenario.System, scenario.AsOf),
            usesPast: true
        ).Run(edges)[0];
        var shares = periods
            .Where(day => day.Days == 1)
            .ToDictionary(
                day => day.From,
                day =>
                {
                    var (first, end) = (scenario.Plant.SlotOf(day.From), scenario.Plant.SlotOf(day.To));
                    return Enumerable
                            .Range(first, end - first)
                            .Count(slot => scenario.Basis.Past.EvidenceAt(slot) == Evidence.None)
                        / (double)Math.Max(1, end - first);
                }
            );
        double Unmetered(EnergyPeriod day) => shares[day.From];
        return months.SelectMany(month =>
        {
            var days = Array.FindAll(periods, day => day.From >= month.From && day.To <= month.To);
            var (sum, estimated) = (
                Summaries.Total(days),
                days.Aggregate(default(EnergyFlows), (total, day) => total + (day.Flows * Unmetered(day)))
            );
            double Kwh(EnergyPeriod day, Channel channel) =>
                day.Flows[channel]
                * (
                    1
                    + (
                        estimated[channel] > 1e-6
                            ? (month.Flows[channel] - sum[channel]) * Unmetered(day) / estimated[channel]
                            : 0
                    )
                );
            return days.Select(day =>
                Channels.Energy.Select(channel => Kwh(day, channel)).ToList() is var kwh
                    ? day with
                    {
                        Flows = new EnergyFlows(kwh[0], kwh[1], kwh[2], kwh[3], kwh[4], kwh[5]),
                    }
                    : day
            );
        });
    }
}
