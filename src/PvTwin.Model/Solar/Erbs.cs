namespace PvTwin.Model.Solar;

/// <summary>
/// The correlation of Erbs, Klein and Duffie 1982, which splits global irradiance into beam and diffuse.
/// </summary>
internal static class Erbs
{
    private const double MaxOvercastClearness = 0.22;
    private const double MaxPartlyCloudyClearness = 0.8;
    private const double ClearSkyDiffuseFraction = 0.165;

    /// <summary>The diffuse irradiance as a share of the global one, both on the horizontal.</summary>
    /// <param name="kt">The clearness index: the global irradiance over that above the atmosphere.</param>
    public static double DiffuseFraction(double kt) =>
        kt switch
        {
            <= MaxOvercastClearness => 1 - (0.09 * kt),
            <= MaxPartlyCloudyClearness => 0.9511
                + (kt * (-0.1604 + (kt * (4.388 + (kt * (-16.638 + (kt * 12.336))))))),
            _ => ClearSkyDiffuseFraction,
        };
}
