namespace PvTwin.Model.Research;

/// <param name="SummerShare">Of the load, used from April to September (Hirschburger and Weidlich 2020).</param>
/// <param name="DaytimeShare">Of the load, used from 08:00 to 20:00 local time, as in that paper.</param>
/// <param name="PeakFeedInShare">The highest export of a quarter-hour, over peak power.</param>
/// <param name="CutShares">
/// Of the generation, what each of <see cref="Caps"/> would have cut from the metered export.
/// </param>
/// <param name="ImportWPerMwh">The mean power for each season and local hour, per MWh of yearly load.</param>
public sealed record IntervalFigures(
    double SummerShare,
    double DaytimeShare,
    double PeakFeedInShare,
    IReadOnlyList<double> CutShares,
    IReadOnlyList<int> ImportWPerMwh,
    IReadOnlyList<int> ExportWPerMwh
)
{
    /// <summary>The length of a profile: one day for each of the four seasons.</summary>
    internal const int SeasonHours = 4 * UnitFactors.HoursPerDay;

    /// <summary>The feed-in caps that are studied, as shares of peak power.</summary>
    internal static IReadOnlyList<double> Caps { get; } = [0.7, 0.6, 0.5];

    /// <summary>Where a local hour of a season's day lies in a profile.</summary>
    internal static int ProfileIndex(Season season, int hour) => ((int)season * UnitFactors.HoursPerDay) + hour;
}

/// <summary>Meteorological seasons; winter is January, February and December of one year.</summary>
public enum Season
{
    Winter,
    Spring,
    Summer,
    Autumn,
}
