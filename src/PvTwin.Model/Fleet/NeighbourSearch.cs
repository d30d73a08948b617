namespace PvTwin.Model.Fleet;

/// <summary>A system's place, with its yields in the weeks that are compared.</summary>
/// <param name="Weeks">The latest first; null for a week that is not metered.</param>
internal sealed record FleetSite(int FleetIndex, double Latitude, double Longitude, WeekYield?[] Weeks)
{
    public bool HasMeteredWeek => Array.Exists(Weeks, week => week is not null);
}

/// <summary>
/// Finds the sites nearest to one. Distances are taken on a flat map, which is close enough within a neighbourhood.
/// </summary>
internal static class NeighbourSearch
{
    private const int MaxNeighbours = 10;
    private const double KmPerDegreeOfLatitude = 111.2;
    private const int Southwards = -1;
    private const int Northwards = 1;

    /// <param name="sites">From south to north, so that the search can end where latitude alone is too far.</param>
    /// <param name="homeIndex">The site whose neighbours are wanted.</param>
    /// <returns>The nearest sites within the radius, in no particular order.</returns>
    public static List<FleetSite> Nearest(FleetSite[] sites, int homeIndex, double radiusKm)
    {
        var home = sites[homeIndex];
        var longitudeScale = Math.Cos(double.DegreesToRadians(home.Latitude));
        var farthestFirst = new PriorityQueue<FleetSite, double>();
        var reachKm = radiusKm;

        foreach (var step in (ReadOnlySpan<int>)[Southwards, Northwards])
        {
            for (var index = homeIndex + step; index >= 0 && index < sites.Length; index += step)
            {
                var northDegrees = sites[index].Latitude - home.Latitude;
                if (Math.Abs(northDegrees) * KmPerDegreeOfLatitude > reachKm)
                {
                    break;
                }

                var eastDegrees = (sites[index].Longitude - home.Longitude) * longitudeScale;
                var distanceKm = DistanceKm(northDegrees, eastDegrees);
                if (distanceKm <= reachKm)
                {
                    farthestFirst.Enqueue(sites[index], priority: -distanceKm);
                }

                if (farthestFirst.Count > MaxNeighbours)
                {
                    // From here on, only a site that is strictly nearer than the dropped one is of interest.
                    reachKm = Math.BitDecrement(DropFarthest(farthestFirst));
                }
            }
        }

        return [.. farthestFirst.UnorderedItems.Select(item => item.Element)];
    }

    private static double DistanceKm(double northDegrees, double eastDegrees) =>
        KmPerDegreeOfLatitude * Math.Sqrt((northDegrees * northDegrees) + (eastDegrees * eastDegrees));

    /// <returns>The distance of the dropped site, in km.</returns>
    private static double DropFarthest(PriorityQueue<FleetSite, double> farthestFirst)
    {
        farthestFirst.TryDequeue(out _, out var priority);
        return -priority;
    }
}
