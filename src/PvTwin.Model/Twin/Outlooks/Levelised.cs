namespace PvTwin.Model.Twin.Outlooks;

/// <summary>Discounted money over discounted energy, in €/kWh at the prices of commissioning.</summary>
/// <param name="DiscountedKwh">Self-consumed and exported energy, discounted at the real rate.</param>
public sealed record Levelised(double DiscountedKwh, LevelisedCost Cost, LevelisedRevenue Revenue)
{
    public double LcoeEurPerKwh =>
        Cost.BasicEurPerKwh
        + Cost.VatEurPerKwh
        + Cost.IncomeTaxEurPerKwh
        + Cost.DeductionsEurPerKwh
        + Cost.FinancingEurPerKwh;

    public double LroeEurPerKwh => Revenue.FeedInEurPerKwh + Revenue.DirectUseEurPerKwh + Revenue.BatteryUseEurPerKwh;

    /// <summary>Times the discounted energy, this is the NPV.</summary>
    public double LpoeEurPerKwh => LroeEurPerKwh - LcoeEurPerKwh;
}

/// <param name="BasicEurPerKwh">Purchase, upkeep and dismantling, without VAT.</param>
/// <param name="VatEurPerKwh">VAT that is paid and not refunded.</param>
/// <param name="IncomeTaxEurPerKwh">The tax on revenue.</param>
/// <param name="DeductionsEurPerKwh">The tax that deductions save, as a negative cost.</param>
public sealed record LevelisedCost(
    double BasicEurPerKwh,
    double VatEurPerKwh,
    double IncomeTaxEurPerKwh,
    double DeductionsEurPerKwh,
    double FinancingEurPerKwh
);

public sealed record LevelisedRevenue(double FeedInEurPerKwh, double DirectUseEurPerKwh, double BatteryUseEurPerKwh);
