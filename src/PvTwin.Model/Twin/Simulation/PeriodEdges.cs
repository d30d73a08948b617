using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Simulation;

/// <summary>Cuts a system's life into calendar months, and those wherever a fact changes.</summary>
internal static class PeriodEdges
{
    /// <summary>More years than any horizon has.</summary>
    private const int MaxAnniversaries = 100;

    /// <summary>The first day of each period, and then the horizon.</summary>
    /// <param name="horizon">Null for the system's own.</param>
    public static List<DateOnly> Of(PvSystem system, DateOnly asOf, DateOnly? horizon = null)
    {
        var changes = Changes(system, asOf, withAnniversaries: system.Conventions.CountsYearsOfLife);
        return Between(system.CommissionedOn, horizon ?? system.HorizonFrom(asOf), changes);
    }

    /// <summary>The same for that many years of life, with each anniversary as an edge.</summary>
    public static List<DateOnly> OfYears(PvSystem system, DateOnly asOf, int years)
    {
        var start = system.CommissionedOn;
        var horizon = Dates.Earlier(start.AddYears(years), system.End?.EffectiveOn ?? DateOnly.MaxValue);
        return Between(start, horizon, Changes(system, asOf, withAnniversaries: true));
    }

    /// <summary>The days across which no period may reach, in no order.</summary>
    public static HashSet<DateOnly> Changes(PvSystem system, DateOnly asOf, bool withAnniversaries)
    {
        var lasting = system.Events.Where(fact =>
            fact is not (CostIncurred or GrantReceived or LoanTaken or BatteryCapacityMeasured)
        );
        HashSet<DateOnly> days =
        [
            asOf,
            .. lasting.Select(fact => fact.EffectiveOn),
            .. system.Events.OfType<PriceCapped>().Select(cap => cap.EndsOn),
            .. system.Hardware.Arrays.Select(array => array.LastPaidDay.AddDays(1)),
        ];
        if (withAnniversaries)
        {
            days.UnionWith(Enumerable.Range(1, MaxAnniversaries).Select(system.CommissionedOn.AddYears));
        }

        return days;
    }

    private static List<DateOnly> Between(DateOnly start, DateOnly horizon, HashSet<DateOnly> changes)
    {
        var monthCount = 12 * (horizon.Year - start.Year + 1);
        var firstsOfMonths = Enumerable.Range(0, monthCount).Select(Dates.NewYear(start.Year).AddMonths);
        var inner = firstsOfMonths.Union(changes).Where(day => day > start && day < horizon);
        return [start, .. inner.Order(), horizon];
    }
}
