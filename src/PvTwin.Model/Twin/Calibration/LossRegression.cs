namespace PvTwin.Model.Twin.Calibration;

/// <summary>
/// Least squares over half cycles for: discharge = efficiency × charge − drain × hours − capacity × change of state.
/// Each month has a capacity of its own, which is projected out (Frisch and Waugh 1933), so the sums of several months
/// simply add up. A member such as <c>ChargeHours</c> is the sum of those two variables' products after that step.
/// </summary>
/// <param name="Count">The number of half cycles.</param>
/// <param name="PlainHoursHours">The sum of the squared hours before that step. It scales the ridge.</param>
internal readonly record struct LossRegression(
    int Count,
    double ChargeCharge,
    double ChargeHours,
    double HoursHours,
    double ChargeDischarge,
    double HoursDischarge,
    double PlainHoursHours
)
{
    private const int MinHalfCycles = 10;

    /// <summary>
    /// The weight of the ridge penalty, which pulls the drain towards the registered one. It decides where every night
    /// is alike, so that drain cannot be told from capacity.
    /// </summary>
    private const double Ridge = 0.005;

    /// <summary>Below this sum of squares, the charge does not vary enough to give an efficiency.</summary>
    private const double MinChargeVariation = 1e-6;

    /// <summary>Keeps a month in which the state of charge never moves from dividing by zero.</summary>
    private const double MinSocVariation = 1e-9;

    public static LossRegression operator +(LossRegression a, LossRegression b) =>
        new(
            a.Count + b.Count,
            a.ChargeCharge + b.ChargeCharge,
            a.ChargeHours + b.ChargeHours,
            a.HoursHours + b.HoursHours,
            a.ChargeDischarge + b.ChargeDischarge,
            a.HoursDischarge + b.HoursDischarge,
            a.PlainHoursHours + b.PlainHoursHours
        );

    /// <param name="month">Half cycles at one capacity.</param>
    public static LossRegression Of(List<HalfCycle> month)
    {
        var soc = month.ConvertAll(cycle => (double)cycle.SocChange);
        var charge = month.ConvertAll(cycle => (double)cycle.ChargeKwh);
        var discharge = month.ConvertAll(cycle => (double)cycle.DischargeKwh);
        var hours = month.ConvertAll(cycle => (double)cycle.Hours);
        return new LossRegression(
            month.Count,
            ChargeCharge: PartialDot(charge, charge, soc),
            ChargeHours: PartialDot(charge, hours, soc),
            HoursHours: PartialDot(hours, hours, soc),
            ChargeDischarge: PartialDot(charge, discharge, soc),
            HoursDischarge: PartialDot(hours, discharge, soc),
            PlainHoursHours: Dot(hours, hours)
        );
    }

    /// <returns>Null from too few half cycles, or where the efficiency is implausible.</returns>
    public BatteryLosses? Solve(BatteryLosses rated)
    {
        if (Count < MinHalfCycles || ChargeCharge < MinChargeVariation)
        {
            return null;
        }

        // The two normal equations, with the efficiency eliminated from the second.
        var hoursPerCharge = ChargeHours / ChargeCharge;
        var ridge = Ridge * PlainHoursHours;
        var pullToRated = ridge * rated.RoundTripEfficiency * rated.StandbyKw;
        var numerator = (hoursPerCharge * ChargeDischarge) - HoursDischarge + pullToRated;
        var denominator = HoursHours - (hoursPerCharge * ChargeHours) + ridge;
        var drainKw = Math.Max(0, numerator / denominator);

        var fitted = (ChargeDischarge / ChargeCharge) + (drainKw * hoursPerCharge);
        if (BatteryLosses.PlausibleEfficiency(fitted) is not { } efficiency)
        {
            return null;
        }

        return new BatteryLosses(efficiency, StandbyKw: drainKw / efficiency);
    }

    private static double Dot(List<double> a, List<double> b)
    {
        var sum = 0.0;
        for (var index = 0; index < a.Count; index++)
        {
            sum += a[index] * b[index];
        }

        return sum;
    }

    /// <summary>The dot product of what is left of two variables once the state of charge is projected out.</summary>
    private static double PartialDot(List<double> a, List<double> b, List<double> soc) =>
        Dot(a, b) - (Dot(a, soc) * Dot(b, soc) / Math.Max(MinSocVariation, Dot(soc, soc)));
}
