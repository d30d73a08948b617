using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Studies;

/// <summary>Sets up the papers' systems, which have no readings, and runs them through the twin's engine.</summary>
internal static class StudySystems
{
    /// <summary>A system with one array, and the defaults for all else.</summary>
    public static SystemSpec Spec(DateOnly commissionedOn, Site site, double peakKwp, decimal pvEur) =>
        new()
        {
            Name = "Study",
            CommissionedOn = commissionedOn,
            Site = site,
            Arrays = [new ArraySpec { PeakKwp = peakKwp }],
            Investment = new Investment { PvGrossEur = pvEur },
        };

    /// <summary>A planned system, seen from its first day.</summary>
    /// <param name="years">Each year's energy, to be used instead of the simulated one; null to simulate.</param>
    public static Projection Planned(
        SystemFacts facts,
        Published published,
        Rules rules,
        IReadOnlyList<YearlyEnergy>? years = null
    )
    {
        var state = new SystemState(facts, new MeterHistory(), Version: 1);
        var view = new Viewpoint(published.Market, facts.Spec.CommissionedOn) { Rules = rules, YearlyEnergy = years };
        return new Projection(state, view);
    }

    /// <summary>The ledger of given years of energy, each of which is one period.</summary>
    public static Valuation ValuationOf(PvSystem system, IEnumerable<YearlyEnergy> years)
    {
        var start = system.CommissionedOn;
        List<EnergyPeriod> periods = [];
        foreach (var (age, energy) in years.Index())
        {
            var emptyYear = new EnergyPeriod(start.AddYears(age), start.AddYears(age + 1), Flows: default);
            periods.AddRange(energy.Over([emptyYear]));
        }

        return Bookkeeping.AccountPeriods(new PriceBook(system, start), [.. periods], start);
    }
}
