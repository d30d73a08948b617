using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>
/// A system's yield beside its neighbours', over the weeks that it and at least three of them metered, so that the weather cancels
/// out. Each week takes the median of the neighbours, which one broken neighbour does not move. PvTwin's own method.
/// </summary>
/// <param name="Neighbours">The nearest with readings, ten at most.</param>
/// <param name="ShareOfNeighbours">Its yield over theirs.</param>
/// <param name="AdjustedShare">The same, after allowing for each roof's orientation and age. Well below one, it points to a fault.</param>
public sealed record NeighbourYield(
    int Weeks,
    int Neighbours,
    double KwhPerKwp,
    double NeighboursKwhPerKwp,
    double ShareOfNeighbours,
    double AdjustedShare
)
{
    private const int MinNeighbours = 3,
        MaxNeighbours = 10;
    private const double KmPerDegree = 111.2;

    /// <param name="to">The Monday after the last week.</param>
    /// <returns>One for each system, in their order; null where there is nothing to compare.</returns>
    public static NeighbourYield?[] Of(IReadOnlyList<WeeklyYields> fleet, DateOnly to, int weeks, double radiusKm)
    {
        var sites = fleet
            .Select(
                (system, at) =>
                    new Site(
                        at,
                        system.Latitude,
                        system.Longitude,
                        [.. Enumerable.Range(1, weeks).Select(back => system.WeekFrom(to.AddDays(-7 * back)))]
                    )
            )
            .Where(site => Array.Exists(site.Weeks, week => week is not null))
            .OrderBy(site => site.Latitude)
            .ToArray();
        var results = new NeighbourYield?[fleet.Count];
        for (var at = 0; at < sites.Length; at++)
        {
            results[sites[at].Index] = Compare(sites[at], Nearest(sites, at, radiusKm));
        }

        return results;
    }

    /// <param name="sites">From south to north, so that the search ends where latitude alone is too far.</param>
    private static List<Site> Nearest(Site[] sites, int own, double radiusKm)
    {
        var (home, farthestFirst) = (sites[own], new PriorityQueue<Site, double>());
        var eastScale = Math.Cos(double.DegreesToRadians(home.Latitude));
        foreach (var step in (int[])[-1, 1])
        {
            for (
                var at = own + step;
                at >= 0 && at < sites.Length && Math.Abs(sites[at].Latitude - home.Latitude) * KmPerDegree <= radiusKm;
                at += step
            )
            {
                var (north, east) = (
                    sites[at].Latitude - home.Latitude,
                    (sites[at].Longitude - home.Longitude) * eastScale
                );
                if (KmPerDegree * Math.Sqrt((north * north) + (east * east)) is var km && km <= radiusKm)
                {
                    farthestFirst.Enqueue(sites[at], -km);
                    if (farthestFirst.Count > MaxNeighbours && farthestFirst.TryDequeue(out _, out var dropped))
                    {
                        radiusKm = Math.BitDecrement(-dropped);
                    }
                }
            }
        }

        return [.. farthestFirst.UnorderedItems.Select(item => item.Element)];
    }

    private static NeighbourYield? Compare(Site home, List<Site> neighbours)
    {
        var (weeks, ownKwh, theirKwh, expectedKwh) = (0, 0.0, 0.0, 0.0);
        foreach (var (at, week) in home.Weeks.Index())
        {
            var theirs = neighbours
                .Where(site => site.Weeks[at] is not null)
                .Select(site => site.Weeks[at]!.Value)
                .ToList();
            if (week is var (metered, modelled) && theirs.Count >= MinNeighbours)
            {
                (weeks, ownKwh, theirKwh) = (
                    weeks + 1,
                    ownKwh + metered,
                    theirKwh + Statistics.Median(theirs.Select(other => other.Metered))
                );
                expectedKwh += modelled * Statistics.Median(theirs.Select(other => other.Metered / other.Modelled));
            }
        }

        return theirKwh > 0
            ? new(
                weeks,
                neighbours.Count,
                Rounding.Kwh(ownKwh),
                Rounding.Kwh(theirKwh),
                Math.Round(ownKwh / theirKwh, 3),
                Math.Round(ownKwh / expectedKwh, 3)
            )
            : null;
    }

    private sealed record Site(
        int Index,
        double Latitude,
        double Longitude,
        (double Metered, double Modelled)?[] Weeks
    );
}
