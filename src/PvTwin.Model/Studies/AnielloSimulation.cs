namespace PvTwin.Model.Studies;

/// <summary>
/// The whole study of Aniello et al. 2021 from synthetic weather and generated loads: each load with 20 systems in 216
/// cases. As in the paper's tables 11 and 12, a row is the median over a household's loads.
/// </summary>
internal static class AnielloSimulation
{
    /// <summary>The paper generates this many loads for each household (section 3.1.2).</summary>
    public const int LoadsPerHousehold = 240;

    private const double SelfSufficiencyTolerancePoints = 5;
    private const double CapacityTolerancePoints = 6;

    /// <param name="progress">Is told the share of the loads that are done, from any thread.</param>
    public static IReadOnlyList<Comparison> Compare(Published published, int loadsPerHousehold, Action<double> progress)
    {
        List<Figure> selfSufficiencies = [];
        List<Figure> capacities = [];
        List<Figure> npvs = [];
        foreach (var (row, loads) in Simulate(published, loadsPerHousehold, progress))
        {
            var selfSufficiencyPct = Statistics.Median(loads.Select(load => Figure.Percent(load.SelfSufficiency)));
            selfSufficiencies.Add(new Figure(row.Name, Figure.Percent(row.SelfSufficiency), selfSufficiencyPct));

            if (row.BatteryKwh > 0)
            {
                var capacityPct = Statistics.Median(loads.Select(load => Figure.Percent(load.HealthAfter10Years)));
                capacities.Add(new Figure(row.Name, row.Capacity10YearsPct!.Value, capacityPct));
            }

            npvs.Add(new Figure(row.Name, row.NpvEur, Statistics.Median(loads.Select(load => load.ReferenceNpvEur))));
        }

        return
        [
            new Comparison(
                "Self-sufficiency from generated loads",
                "%",
                SelfSufficiencyTolerancePoints,
                selfSufficiencies
            ),
            new Comparison("Capacity after 10 years from generated loads", "%", CapacityTolerancePoints, capacities),
            Comparison.Reported("NPV from generated loads", "€", npvs),
        ];
    }

    /// <returns>Each row of the paper, with its outcome for every load.</returns>
    private static List<(AnielloRow Row, List<AnielloOutcome> Loads)> Simulate(
        Published published,
        int loadsPerHousehold,
        Action<double> progress
    )
    {
        var households = published.Aniello.GroupBy(row => row.Household).ToList();
        var allLoads = households.Count * loadsPerHousehold;
        var loadsDone = 0;

        List<(AnielloRow Row, List<AnielloOutcome> Loads)> results = [];
        foreach (var rows in households)
        {
            var household = new AnielloHousehold([.. rows], published.Market);
            var outcomesByLoad = new AnielloOutcome[loadsPerHousehold][];
            Parallel.For(0, loadsPerHousehold, seed =>
            {
                outcomesByLoad[seed] = household.Simulate(seed);
                progress((double)Interlocked.Increment(ref loadsDone) / allLoads);
            });

            foreach (var (index, row) in rows.Index())
            {
                results.Add((row, [.. outcomesByLoad.Select(outcomes => outcomes[index])]));
            }
        }

        return results;
    }
}
