using PvTwin.Model;

namespace PvTwin.Web.Planning;

/// <summary>An installer's prices, from which the price of any size follows.</summary>
/// <param name="FixedEur">The part of the PV system's price that does not depend on its size.</param>
internal sealed record PriceQuote(decimal FixedEur, decimal EurPerKwp, decimal BatteryEurPerKwh)
{
    public decimal PvEur(double peakKwp) => FixedEur + (EurPerKwp * (decimal)peakKwp);

    public decimal BatteryEur(double usableKwh) => BatteryEurPerKwh * (decimal)usableKwh;

    public void Validate()
    {
        var euros = PlannerPageWords.PriceUnit();
        Require.Between(FixedEur, min: 0, max: 100_000, "quote.fixedEur", euros);
        Require.Between(EurPerKwp, min: 100, max: 5000, "quote.eurPerKwp", euros);
        Require.Between(BatteryEurPerKwh, min: 50, max: 5000, "quote.batteryEurPerKwh", euros);
    }
}
