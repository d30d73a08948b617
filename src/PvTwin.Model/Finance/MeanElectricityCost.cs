namespace PvTwin.Model.Finance;

/// <summary>
/// The mean cost of all the electricity that a house uses, by equations 3 to 7 of Weniger et al. 2014. Figures are for
/// one year.
/// </summary>
/// <param name="BoughtKwh">Load × (1 − self-sufficiency).</param>
/// <param name="SoldKwh">Generation × (1 − self-consumption).</param>
/// <param name="Cycles">The battery's full cycles.</param>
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
    // The paper's assumptions. Upkeep is a yearly share of the price.
    private const double UpkeepShare = 0.015;
    private const double LifeYears = 20;
    private const double BatteryLifeCycles = 5000;

    public double EurPerKwh
    {
        get
        {
            var pvCostEur = PvEur * YearlyCostShare(LifeYears);
            var batteryCostEur = BatteryEur * YearlyCostShare(BatteryLifeYears);
            var purchasesEur = RetailEurPerKwh * BoughtKwh;
            var salesEur = FeedInEurPerKwh * SoldKwh;
            return (pvCostEur + batteryCostEur + purchasesEur - salesEur) / LoadKwh;
        }
    }

    /// <summary>The price of the battery at which the mean cost equals the retail price.</summary>
    public double BreakEvenBatteryEur
    {
        get
        {
            var yearlyGainEur = (RetailEurPerKwh - EurPerKwh) * LoadKwh;
            return BatteryEur + (yearlyGainEur / YearlyCostShare(BatteryLifeYears));
        }
    }

    private double BatteryLifeYears => Math.Min(LifeYears, BatteryLifeCycles / Cycles);

    /// <summary>
    /// What an asset costs each year, as a share of its price: the annuity over its life, and upkeep.
    /// </summary>
    private double YearlyCostShare(double lifeYears) => Annuity.Factor(InterestRate, lifeYears) + UpkeepShare;
}
