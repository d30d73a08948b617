namespace PvTwin.Model.Research;

/// <summary>The least that is needed of a system's year to set years side by side.</summary>
/// <param name="HasIntervals">Whether its readings are fine enough for profiles and peaks.</param>
public record YearShares(int Year, bool HasIntervals, double SelfConsumptionShare, double SelfSufficiency);

/// <summary>
/// A metered calendar year of one system, as research counts it. It never leaves the service on its own.
/// </summary>
/// <param name="Intervals">Null for a year of daily or longer totals.</param>
public sealed record SystemYear(
    int Year,
    double SelfConsumptionShare,
    double SelfSufficiency,
    Traits Traits,
    double LoadMwh,
    double PvKwpPerMwh,
    double BatteryKwhPerMwh,
    IntervalFigures? Intervals
) : YearShares(Year, Intervals is not null, SelfConsumptionShare, SelfSufficiency)
{
    internal const double KwhPerMwh = 1000;
}

/// <summary>Meteorological seasons; winter is January, February and December of one year.</summary>
public enum Season
{
    Winter,
    Spring,
    Summer,
    Autumn,
}

/// <param name="SummerShare">Of the load, used from April to September (Hirschburger and Weidlich 2020).</param>
/// <param name="DaytimeShare">Of the load, used from 08:00 to 20:00 local time (the same).</param>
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
    internal const int HoursPerDay = 24;

    /// <summary>The length of a profile: one day for each of the four seasons.</summary>
    internal const int SeasonHours = 4 * HoursPerDay;

    /// <summary>Shares of peak power.</summary>
    internal static IReadOnlyList<double> Caps { get; } = [0.7, 0.6, 0.5];

    /// <summary>Where a local hour of a season's day lies in a profile.</summary>
    internal static int ProfileIndex(Season season, int hour) => ((int)season * HoursPerDay) + hour;
}

public enum ChangeKind
{
    /// <summary>A first battery was added to a running system.</summary>
    Battery,
    Tariff,

    /// <summary>The feed-in tariff ended.</summary>
    Expiry,
}

/// <summary>The twelve metered months after something happened, less the twelve before.</summary>
/// <param name="Consumption">As a share of that before.</param>
public sealed record SystemChange(
    ChangeKind Kind,
    double SelfConsumptionShare,
    double SelfSufficiency,
    double Consumption
);
