namespace PvTwin.Web.Charts;

/// <summary>When a chart draws a period as an estimate.</summary>
internal static class Estimates
{
    private const double MinMeteredShare = 0.5;

    /// <param name="meteredShare">How much of the period rests on readings, from 0 to 1.</param>
    public static bool IsMostlyEstimated(double meteredShare) => meteredShare < MinMeteredShare;
}
