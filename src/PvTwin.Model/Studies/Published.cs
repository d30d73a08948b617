namespace PvTwin.Model.Studies;

/// <summary>A row of tables 11 and 12 of Aniello et al. 2021: the median over a household's 240 loads.</summary>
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
    IReadOnlyList<Twin.Energy.YearlyEnergy> Years,
    IReadOnlyList<AnielloCase> Cases
)
{
    public string Name => $"{Household}, {PeakKwp} kWp, {BatteryKwh} kWh";
}

/// <summary>A cell of tables 13 and 14 of the same paper.</summary>
public sealed record AnielloCase(
    double Inflation,
    decimal IncomeTaxRate,
    double RealDiscountRate,
    double EquityNpvEur,
    double Loan1NpvEur,
    double Loan3NpvEur
);

/// <summary>A cell of the grid in Hirschburger and Weidlich 2020: means over their buildings, with sizes per MWh of load.</summary>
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
    Germany.MarketData Market
);
