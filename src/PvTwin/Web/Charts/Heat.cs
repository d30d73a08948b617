namespace PvTwin.Web.Charts;

/// <summary>The classes that colour a cell of a table.</summary>
internal static class Heat
{
    private const int Steps = 6;

    /// <param name="share">From 0, the palest, to 1.</param>
    public static string Class(double? share) =>
        share is { } known ? $"heat-{(int)Math.Round(Steps * Math.Clamp(known, 0, 1))}" : "heat-none";
}
