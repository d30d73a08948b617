using PvTwin.Model.Metering;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Research;

/// <summary>
/// Twelve months in which the meters settle the whole energy balance nearly all the time. Nothing modelled enters: each
/// month's metered quarter-hours stand for its gaps. The thresholds are PvTwin's own choice.
/// </summary>
internal sealed class MeteredSpan
{
    /// <summary>The share of its quarter-hours that must be metered in the mean month.</summary>
    private const double MinMeanCoverage = 0.9;

    /// <summary>The share of its quarter-hours that must be metered in the worst month.</summary>
    private const double MinMonthCoverage = 0.5;

    /// <summary>
    /// A year needs this much generation and consumption, or its figures per MWh of load say nothing.
    /// </summary>
    private const double MinYearlyKwh = 200;

    private readonly MeteredPast past;

    private MeteredSpan(MeteredPast past, List<PlantDay> days, bool hasIntervals)
    {
        this.past = past;
        Days = days;
        HasIntervals = hasIntervals;
    }

    public List<PlantDay> Days { get; }

    /// <summary>Whether only interval readings count, and no shares of a day's or a longer total.</summary>
    public bool HasIntervals { get; }

    /// <summary>Each month's energy, scaled up for its gaps.</summary>
    public List<EnergyFlows> Months { get; } = [];

    public EnergyFlows Total => Months.Aggregate((sum, month) => sum + month);

    public double SelfConsumptionShare => Math.Clamp(1 - (Total.GridExport / Total.Generation), 0, 1);

    public double SelfSufficiency => Math.Clamp(Total.SelfConsumed / Total.Consumption, 0, 1);

    /// <param name="needsIntervals">Leaves out what is only a share of a day's or a longer total.</param>
    /// <returns>Null if too little is metered, or the months are not all past.</returns>
    public static MeteredSpan? From(MeteredPast past, DateOnly from, bool needsIntervals)
    {
        var to = from.AddYears(1);
        if (past.Days.Count == 0 || from < past.Days[0].Date || to > past.Days[^1].Date.AddDays(1))
        {
            return null;
        }

        var span = new MeteredSpan(past, DaysBetween(past, from, to), needsIntervals);
        var meanCoverage = 0.0;
        for (var month = 0; month < UnitFactors.MonthsPerYear; month++)
        {
            var days = DaysBetween(past, from.AddMonths(month), from.AddMonths(month + 1));
            var (metered, coverage) = span.MeteredOn(days);
            if (coverage < MinMonthCoverage)
            {
                return null;
            }

            span.Months.Add(metered * (1 / coverage));
            meanCoverage += coverage / UnitFactors.MonthsPerYear;
        }

        var isLargeEnough = span.Total is { Generation: >= MinYearlyKwh, Consumption: >= MinYearlyKwh };
        return meanCoverage >= MinMeanCoverage && isLargeEnough ? span : null;
    }

    /// <summary>The quarter-hours of a day that count.</summary>
    public IEnumerable<(Slot Slot, EnergyFlows Flows)> SlotsOn(PlantDay day)
    {
        // Under full feed-in a total counts as metered with its generation alone, so its consumption may be modelled.
        var acceptsTotals = !HasIntervals && !day.Equipment.Profile.IsFullFeedIn;
        foreach (var slot in day.Slots)
        {
            if (Counts(slot, acceptsTotals))
            {
                yield return (slot, past.Readings.Flows[slot]);
            }
        }
    }

    private static List<PlantDay> DaysBetween(MeteredPast past, DateOnly from, DateOnly to)
    {
        var firstIndex = from.DayNumber - past.Days[0].Date.DayNumber;
        var count = to.DayNumber - from.DayNumber;
        return [.. Enumerable.Range(firstIndex, count).Select(index => past.Days[index])];
    }

    private bool Counts(Slot slot, bool acceptsTotals)
    {
        var evidence = past.Readings.EvidenceAt(slot);
        if (evidence == Evidence.Full)
        {
            return true;
        }

        return acceptsTotals
            && evidence >= Evidence.Partial
            && past.Readings.MeteredSlots(SlotRange.Starting(slot, 1)) >= 1;
    }

    /// <returns>The energy of the quarter-hours that count, and their share of all.</returns>
    private (EnergyFlows Flows, double Coverage) MeteredOn(List<PlantDay> days)
    {
        var sum = default(EnergyFlows);
        var meteredSlots = 0;
        foreach (var day in days)
        {
            foreach (var (_, flows) in SlotsOn(day))
            {
                sum += flows;
                meteredSlots++;
            }
        }

        var allSlots = days[^1].Slots.To - days[0].Slots.From;
        return (sum, (double)meteredSlots / allSlots);
    }
}
