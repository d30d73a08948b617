using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>A period that is about to be booked, with the year that it belongs to.</summary>
/// <param name="BookedOn">Its last day, or under a study's rules that of its year.</param>
/// <param name="LengthYears">Its length as a share of a year.</param>
internal readonly record struct TradingPeriod(
    EnergyPeriod Energy,
    TradingYear Year,
    DateOnly BookedOn,
    double LengthYears
)
{
    /// <summary>Periods are cut wherever a price or rule changes, so those of this day hold throughout.</summary>
    public DateOnly From => Energy.From;

    public EnergyFlows Flows => Energy.Flows;
}

/// <summary>The sums of a year, for the rules that look at a whole one.</summary>
/// <param name="BaseFeeEur">The gross base fee that the house pays its supplier.</param>
internal sealed record TradingYear(int Number, EnergyFlows Flows, double BaseFeeEur)
{
    /// <summary>The base fee, spread over the year's consumption.</summary>
    public double BaseFeeEurPerKwh => BaseFeeEur / Math.Max(1, Flows.Consumption);

    /// <summary>The share of generation that is not exported.</summary>
    public double SelfShare => Flows.Generation > 0 ? 1 - (Flows.GridExport / Flows.Generation) : 0;
}
