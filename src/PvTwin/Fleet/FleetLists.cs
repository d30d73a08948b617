using PvTwin.Core.Http;

namespace PvTwin.Fleet;

/// <summary>What the fleet's lists share: they come by pages as JSON, and whole as CSV.</summary>
internal static class FleetLists
{
    /// <summary>How far a list may look ahead.</summary>
    public const int MaxMonths = 360;

    /// <summary>The SQL that limits a query to the rows that <see cref="Cut"/> needs.</summary>
    public static string LimitSql(FleetSql fleet, PageQuery page, ListFormat? format)
    {
        if (format == ListFormat.Csv)
        {
            return "";
        }

        // One row more than fits tells that another page follows.
        return $"offset {fleet.Parameter(page.Position())} limit {fleet.Parameter(page.Size() + 1)}";
    }

    /// <summary>Picks the page out of a whole list. As CSV, the page is the whole list.</summary>
    public static Page<T> PageOf<T>(IEnumerable<T> all, PageQuery page, ListFormat? format) =>
        format == ListFormat.Csv ? new Page<T>([.. all], Next: null) : page.PageOf(all);

    /// <summary>Makes the page from the rows that a query with <see cref="LimitSql"/> has fetched.</summary>
    public static Page<T> Cut<T>(IEnumerable<T> rows, PageQuery page, ListFormat? format) =>
        format == ListFormat.Csv ? new Page<T>([.. rows], Next: null) : page.Cut(rows);

    public static IResult Answer<T>(Page<T> page, ListFormat? format, string fileName) =>
        format == ListFormat.Csv ? Download.Of(page.Items, format, fileName) : Results.Ok(page);
}
