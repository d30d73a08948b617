namespace PvTwin.Model.Twin.Facts;

/// <summary>What a system's location may be.</summary>
internal static class SiteRanges
{
    private static readonly ValidRange LatitudeDeg = new(Min: -66, Max: 66, UnitMessages.DegreesNorth());
    private static readonly ValidRange LongitudeDeg = new(Min: -180, Max: 180, UnitMessages.DegreesEast());

    public static void Check(Site site)
    {
        LatitudeDeg.Check(site.Latitude, "site.latitude");
        LongitudeDeg.Check(site.Longitude, "site.longitude");

        var swapped = site with { Latitude = site.Longitude, Longitude = site.Latitude };
        Require.That(!swapped.IsInGermany(), "site.latitude", FieldRangeMessages.CoordinatesSwapped());

        LocalCalendar.CheckZone(site.TimeZone, "site.timeZone");
    }
}
