using PvTwin.Model.Metering;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Research;

/// <summary>
/// Twelve months in which the meters settle the whole balance nearly all the time. Nothing modelled enters: each month's metered
/// quarter-hours stand for its gaps. The thresholds are PvTwin's own choice.
/// </summary>
internal sealed class MeteredSpan
{
    private const double MinCoverage = 0.9,
        MinMonthCoverage = 0.5;

    /// <summary>Below this, figures per MWh of load say nothing.</summary>
    private const double MinYearlyKwh = 200;

    private readonly MeteredPast past;
    private readonly bool needsIntervals;

    private MeteredSpan(MeteredPast past, List<PlantDay> days, bool needsIntervals) =>
        (this.past, Days, this.needsIntervals) = (past, days, needsIntervals);

    public List<PlantDay> Days { get; }

    public List<EnergyFlows> Months { get; } = [];

    public EnergyFlows Total => Months.Aggregate((sum, month) => sum + month);

    public double SelfConsumptionShare => Math.Clamp(1 - (Total.GridExport / Total.Generation), 0, 1);

    public double SelfSufficiency => Math.Clamp(Total.SelfConsumed / Total.Consumption, 0, 1);

    /// <param name="needsIntervals">Leaves out what is only a share of a day's or a longer total.</param>
    /// <returns>Null if too little is metered, or the months are not all past.</returns>
    public static MeteredSpan? From(MeteredPast past, DateOnly from, bool needsIntervals)
    {
        var days = past.Days;
        if (days.Count == 0 || from < days[0].Date || from.AddYears(1) > days[^1].Date.AddDays(1))
        {
            return null;
        }

        List<PlantDay> Between(DateOnly first, DateOnly end) =>
            [
                .. Enumerable
                    .Range(first.DayNumber - days[0].Date.DayNumber, end.DayNumber - first.DayNumber)
                    .Select(index => days[index]),
            ];
        var (span, coverage) = (new MeteredSpan(past, Between(from, from.AddYears(1)), needsIntervals), 0.0);
        for (var month = 0; month < 12; month++)
        {
            var (sum, share) = span.Sum(Between(from.AddMonths(month), from.AddMonths(month + 1)));
            if (share < MinMonthCoverage)
            {
                return null;
            }

            span.Months.Add(sum * (1 / share));
            coverage += share / 12;
        }

        return coverage >= MinCoverage && span.Total is { Generation: >= MinYearlyKwh, Consumption: >= MinYearlyKwh }
            ? span
            : null;
    }

    /// <summary>The quarter-hours of a day that count.</summary>
    public IEnumerable<(Slot Slot, EnergyFlows Flows)> On(PlantDay day)
    {
        // Under full feed-in a total counts as metered with its generation alone, and its consumption may be the model's.
        var least = needsIntervals || day.Equipment.Profile.IsFullFeedIn ? Evidence.Full : Evidence.Partial;
        foreach (var slot in day.Slots)
        {
            if (
                past.Readings.EvidenceAt(slot) is var evidence
                && evidence >= least
                && (evidence == Evidence.Full || past.Readings.MeteredSlots(SlotRange.Starting(slot, 1)) >= 1)
            )
            {
                yield return (slot, past.Readings.Flows[slot]);
            }
        }
    }

    private (EnergyFlows Sum, double Share) Sum(List<PlantDay> days)
    {
        var (sum, count) = (default(EnergyFlows), 0.0);
        foreach (var day in days)
        {
            foreach (var (_, flows) in On(day))
            {
                (sum, count) = (sum + flows, count + 1);
            }
        }

        return (sum, count / (days[^1].Slots.To - days[0].Slots.From));
    }
}
