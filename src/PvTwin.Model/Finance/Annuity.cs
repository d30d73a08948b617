namespace PvTwin.Model.Finance;

internal static class Annuity
{
    /// <summary>The share of a debt to pay at each year's end, so that it is gone after the term.</summary>
    public static double Factor(double rate, double years) =>
        Math.Abs(rate) < 1e-9 ? 1 / years : rate / (1 - Math.Pow(1 + rate, -years));
}
