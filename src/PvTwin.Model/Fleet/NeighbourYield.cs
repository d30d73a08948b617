using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>
/// A system's yield beside its neighbours', over the weeks that it and at least three of them metered, so that the
/// weather cancels out. Each week takes the median of the neighbours, which one broken neighbour does not move.
/// PvTwin's own method.
/// </summary>
/// <param name="Neighbours">The nearest with readings, ten at most.</param>
/// <param name="ShareOfNeighbours">Its yield over theirs.</param>
/// <param name="AdjustedShare">
/// The same, after allowing for each roof's orientation and age. Well below one, it points to a fault.
/// </param>
public sealed record NeighbourYield(
    int Weeks,
    int Neighbours,
    double KwhPerKwp,
    double NeighboursKwhPerKwp,
    double ShareOfNeighbours,
    double AdjustedShare
)
{
    private const int MinNeighbours = 3;
    private const int ShareDigits = 3;

    /// <param name="to">The Monday after the last week.</param>
    /// <returns>One for each system, in their order; null where there is nothing to compare.</returns>
    public static NeighbourYield?[] Of(IReadOnlyList<WeeklyYields> fleet, DateOnly to, int weeks, double radiusKm)
    {
        var southToNorth = fleet
            .Select((system, index) => SiteOf(system, index, to, weeks))
            .Where(site => site.HasMeteredWeek)
            .OrderBy(site => site.Latitude)
            .ToArray();

        var results = new NeighbourYield?[fleet.Count];
        foreach (var (position, site) in southToNorth.Index())
        {
            var neighbours = NeighbourSearch.Nearest(southToNorth, position, radiusKm);
            results[site.FleetIndex] = Compare(site, neighbours);
        }

        return results;
    }

    private static FleetSite SiteOf(WeeklyYields system, int fleetIndex, DateOnly to, int weeks)
    {
        var mondays = Enumerable.Range(1, weeks).Select(back => to.AddDays(-UnitFactors.DaysPerWeek * back));
        return new FleetSite(fleetIndex, system.Latitude, system.Longitude, [.. mondays.Select(system.WeekFrom)]);
    }

    private static NeighbourYield? Compare(FleetSite home, List<FleetSite> neighbours)
    {
        var comparedWeeks = 0;
        var ownKwhPerKwp = 0.0;
        var theirKwhPerKwp = 0.0;
        var expectedKwhPerKwp = 0.0;
        foreach (var (week, ownYield) in home.Weeks.Index())
        {
            var theirs = YieldsIn(week, neighbours);
            if (ownYield is not { } own || theirs.Count < MinNeighbours)
            {
                continue;
            }

            // How far the neighbours lie above or below their own models shows that week's weather.
            var weatherFactor = Statistics.Median(theirs.Select(other => other.Metered / other.Modelled));

            comparedWeeks++;
            ownKwhPerKwp += own.Metered;
            theirKwhPerKwp += Statistics.Median(theirs.Select(other => other.Metered));
            expectedKwhPerKwp += own.Modelled * weatherFactor;
        }

        if (theirKwhPerKwp <= 0)
        {
            return null;
        }

        return new NeighbourYield(
            comparedWeeks,
            neighbours.Count,
            Rounding.Kwh(ownKwhPerKwp),
            Rounding.Kwh(theirKwhPerKwp),
            ShareOfNeighbours: Math.Round(ownKwhPerKwp / theirKwhPerKwp, ShareDigits),
            AdjustedShare: Math.Round(ownKwhPerKwp / expectedKwhPerKwp, ShareDigits)
        );
    }

    private static List<WeekYield> YieldsIn(int week, List<FleetSite> sites) =>
        [.. sites.Where(site => site.Weeks[week] is not null).Select(site => site.Weeks[week]!.Value)];
}
