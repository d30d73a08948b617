using PvTwin.Core.Http;

namespace PvTwin.Fleet;

/// <summary>What the fleet's lists share: they come by pages as JSON, and whole as CSV.</summary>
internal static class FleetLists
{
    public const int MaxMonths = 360;

    public static string Window(FleetSql fleet, PageQuery page, ListFormat? format) =>
        format == ListFormat.Csv ? "" : fleet.PageOf(page);

    /// <param name="window">The rows from the page's first on.</param>
    public static Page<T> Cut<T>(IEnumerable<T> window, PageQuery page, ListFormat? format) =>
        format == ListFormat.Csv ? new([.. window], null) : page.Cut(window);

    public static IResult Answer<T>(Page<T> page, ListFormat? format, string fileName) =>
        format == ListFormat.Csv ? Download.Of(page.Items, format, fileName) : Results.Ok(page);
}
