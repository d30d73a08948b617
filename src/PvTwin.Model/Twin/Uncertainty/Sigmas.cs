using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// The spreads of the Monte Carlo simulation, as standard deviations of logarithms: 0.05 is about 5 %. All are PvTwin's
/// own choice; the back-test shows how well they hold for one year ahead.
/// </summary>
internal static class Sigmas
{
    /// <summary>The long-run yield, where only the model of the arrays gives it.</summary>
    public const double ModelledYield = 0.15;

    /// <summary>The long-run yield, where the owner states it.</summary>
    public const double StatedYield = 0.08;

    /// <summary>A year's yield that is scaled up from a short spell. It shrinks to nothing as the year fills.</summary>
    public const double SeasonalYield = 0.15;

    /// <summary>One year's yield around the long-run level, from its weather.</summary>
    public const double YearlyYield = SiteYear.YearlyYieldSigma;

    /// <summary>The long-run consumption, where that of a typical household stands in.</summary>
    public const double TypicalLoad = 0.35;

    /// <summary>The long-run consumption, where the owner states it.</summary>
    public const double StatedLoad = 0.2;

    /// <summary>The counterpart of <see cref="SeasonalYield"/> for consumption.</summary>
    public const double SeasonalLoad = 0.25;

    /// <summary>One year's consumption around the level of its time.</summary>
    public const double YearlyLoad = 0.05;

    /// <summary>How much households differ in how well their hours meet the sun.</summary>
    public const double Routine = 0.12;

    /// <summary>A year's lasting change of consumption: the step of a random walk.</summary>
    public const double LoadWalk = 0.06;

    /// <summary>A year's lasting change of the electricity price.</summary>
    public const double PriceWalk = 0.05;

    /// <summary>A year's lasting change of the price of batteries.</summary>
    public const double BatteryPriceWalk = 0.06;
}
