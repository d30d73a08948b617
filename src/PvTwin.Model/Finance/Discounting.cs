namespace PvTwin.Model.Finance;

/// <summary>The value of time: a real rate on top of inflation (Fisher's relation), or a fixed nominal one.</summary>
internal sealed record Discounting(Inflation Inflation, double Rate, bool IsNominal)
{
    private readonly double logRate = Math.Log(1 + Rate);

    /// <summary>
    /// What a euro at <paramref name="year"/> is worth at <paramref name="baseYear"/>; both are years with their
    /// fractions.
    /// </summary>
    public double Factor(double baseYear, double year)
    {
        var logFactor = logRate * (baseYear - year);
        if (!IsNominal)
        {
            logFactor += Inflation.LogLevel(baseYear) - Inflation.LogLevel(year);
        }

        return Math.Exp(logFactor);
    }

    /// <summary>The discount factor for a kWh, or anything else that keeps its real value.</summary>
    public double RealFactor(double baseYear, double year)
    {
        var priceGrowth = Math.Exp(Inflation.LogLevel(year) - Inflation.LogLevel(baseYear));
        return Factor(baseYear, year) * priceGrowth;
    }
}
