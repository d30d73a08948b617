namespace PvTwin.Web.Charts;

/// <summary>The style sheet's classes that colour a cell of a heat map.</summary>
internal static class Heat
{
    private const int StrongestStep = 6;

    /// <param name="share">From 0, the palest, to 1. Null for a cell without colour.</param>
    public static string Class(double? share)
    {
        if (share is null)
        {
            return "heat-none";
        }

        var step = (int)Math.Round(StrongestStep * Math.Clamp(share.Value, 0, 1));
        return $"heat-{step}";
    }
}
