namespace PvTwin.Model.Finance;

/// <summary>The mean cost of all the electricity that a house uses, by equations 3 to 7 of Weniger et al. 2014. Figures are for one year.</summary>
/// <param name="BoughtKwh">Load × (1 − self-sufficiency).</param>
/// <param name="SoldKwh">Generation × (1 − self-consumption).</param>
/// <param name="Cycles">Of the battery.</param>
internal sealed record MeanElectricityCost(
    double LoadKwh,
    double BoughtKwh,
    double SoldKwh,
    double Cycles,
    double PvEur,
    double BatteryEur,
    double RetailEurPerKwh,
    double FeedInEurPerKwh,
    double InterestRate
)
{
    private const double UpkeepShare = 0.015;
    private const double LifeYears = 20;
    private const double LifeCycles = 5000;

    public double EurPerKwh =>
        (
            (PvEur * Charge(LifeYears))
            + (BatteryEur * BatteryCharge)
            + (RetailEurPerKwh * BoughtKwh)
            - (FeedInEurPerKwh * SoldKwh)
        ) / LoadKwh;

    /// <summary>The price of the battery at which the mean cost equals the retail price.</summary>
    public double BreakEvenBatteryEur => BatteryEur + ((RetailEurPerKwh - EurPerKwh) * LoadKwh / BatteryCharge);

    private double BatteryCharge => Charge(Math.Min(LifeYears, LifeCycles / Cycles));

    private double Charge(double years) => Annuity.Factor(InterestRate, years) + UpkeepShare;
}
