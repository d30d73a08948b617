namespace PvTwin.Model.Finance;

/// <summary>Finds the rate at which the present value of some cash flows falls through zero.</summary>
/// <remarks>The search runs on the continuous rate, ln(1 + rate), in which discounting is one exponential.</remarks>
internal static class InternalRateOfReturn
{
    private const double LowestRate = -0.9;
    private const double HighestRate = 10;

    // The scan's step is a fifth of the continuous rate, and no finer than two percentage points.
    private const double StepDivisor = 5;
    private const double FinestStep = 0.02;

    private const double Tolerance = 1e-10;

    /// <summary>
    /// The highest internal rate of return. Late costs can give several, so the scan comes from above.
    /// </summary>
    /// <param name="flows">Each amount with the years since the start.</param>
    /// <returns>Null if there is none between −90 % and 1,000 %.</returns>
    public static double? Highest(List<(double Years, double Eur)> flows)
    {
        bool IsProfitableAt(double continuousRate) => PresentValueEur(flows, continuousRate) > 0;

        var high = Math.Log(1 + HighestRate);
        if (IsProfitableAt(high))
        {
            return null;
        }

        while (high > Math.Log(1 + LowestRate))
        {
            var low = high - Math.Max(FinestStep, Math.Abs(high) / StepDivisor);
            if (IsProfitableAt(low))
            {
                var continuousRate = Roots.Bisect(IsProfitableAt, low, high, Tolerance);
                return Math.Exp(continuousRate) - 1;
            }

            high = low;
        }

        return null;
    }

    private static double PresentValueEur(List<(double Years, double Eur)> flows, double continuousRate)
    {
        var sumEur = 0.0;
        foreach (var (years, eur) in flows)
        {
            sumEur += eur * Math.Exp(-continuousRate * years);
        }

        return sumEur;
    }
}
