using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;

namespace PvTwin.Model.Studies;

/// <summary>A row of tables 11 and 12 of Aniello et al. 2021: the median over a household's 240 loads.</summary>
/// <param name="EnergyKwh">The generation of the first year.</param>
/// <param name="SelfSufficiency">In the first year, as a share.</param>
/// <param name="Capacity10YearsPct">What the battery has left after ten years; null without one.</param>
/// <param name="Years">Rebuilt from those tables.</param>
public sealed record AnielloRow(
    string Household,
    double PeakKwp,
    double BatteryKwh,
    double LoadKwh,
    decimal PvEur,
    decimal BatteryEur,
    double EnergyKwh,
    double SelfSufficiency,
    double? Capacity10YearsPct,
    double PaybackYears,
    double RealIrrPct,
    double NpvEur,
    IReadOnlyList<YearlyEnergy> Years,
    IReadOnlyList<AnielloCase> Cases
)
{
    public string Name => $"{Household}, {PeakKwp} kWp, {BatteryKwh} kWh";
}

/// <summary>A cell of tables 13 and 14 of the same paper.</summary>
/// <param name="Loan1NpvEur">With a loan at 1 %.</param>
/// <param name="Loan3NpvEur">With a loan at 3 %.</param>
public sealed record AnielloCase(
    double Inflation,
    decimal IncomeTaxRate,
    double RealDiscountRate,
    double EquityNpvEur,
    double Loan1NpvEur,
    double Loan3NpvEur
);

/// <summary>
/// A cell of the grid in Hirschburger and Weidlich 2020: means over their buildings, with sizes per MWh of load.
/// </summary>
/// <param name="UnpaidIrrPct">The IRR if the surplus earns nothing.</param>
/// <param name="UnpaidBreakEvenEurPerKwh">
/// The battery price at which its own IRR is then zero; null without one.
/// </param>
/// <param name="PeakPct">The least yearly feed-in peak, against peak power.</param>
public sealed record HirschburgerRow(
    double PeakKwp,
    double BatteryKwh,
    double SelfSufficiencyPct,
    double UnpaidIrrPct,
    double? UnpaidBreakEvenEurPerKwh,
    double PeakPct
)
{
    public string Name => $"{PeakKwp:0.0} kWp, {BatteryKwh:0.0} kWh";
}

/// <summary>The studies' tables, and the market data that the engine needs to start.</summary>
public sealed record Published(
    IReadOnlyList<AnielloRow> Aniello,
    IReadOnlyList<HirschburgerRow> Hirschburger,
    MarketData Market
);
