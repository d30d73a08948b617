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
