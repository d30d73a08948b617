namespace PvTwin.Model.Finance;

/// <summary>Equal yearly payments that cover both interest and repayment.</summary>
internal static class Annuity
{
    /// <summary>A rate closer to zero than this counts as none, for which the formula would be 0 / 0.</summary>
    private const double NegligibleRate = 1e-9;

    /// <summary>The share of a debt to pay at each year's end, so that it is gone after the term.</summary>
    public static double Factor(double rate, double years)
    {
        if (Math.Abs(rate) < NegligibleRate)
        {
            return 1 / years;
        }

        return rate / (1 - Math.Pow(1 + rate, -years));
    }
}
