using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Learning;

/// <summary>What a battery takes and does not give back, in the terms of <see cref="BatteryLimits"/>.</summary>
internal readonly record struct BatteryLosses(double RoundTripEfficiency, double StandbyKw)
{
    public static BatteryLosses Of(in BatteryLimits limits) => new(limits.RoundTripEfficiency, limits.StandbyKw);

    /// <summary>Outside this, the meters are at fault and not the battery. A little over 1 is their noise.</summary>
    public static double? PlausibleEfficiency(double fitted) =>
        fitted is >= 0.5 and <= 1.03 ? Math.Min(1, fitted) : null;
}

/// <summary>
/// Least squares for discharge = efficiency × charge − drain × hours − capacity × change of state, over swings. Each month has a
/// capacity of its own, which is projected out (Frisch and Waugh 1933), so the sums of several months simply add up.
/// </summary>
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
    private const int MinSwings = 10;

    /// <summary>Where every night is alike, drain cannot be told from capacity. This ridge then keeps the registered drain.</summary>
    private const double Ridge = 0.005;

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

    /// <param name="month">Swings of one capacity.</param>
    public static LossRegression Of(List<Swing> month)
    {
        double Sum(Func<Swing, double> a, Func<Swing, double> b) => month.Sum(swing => a(swing) * b(swing));
        double Apart(Func<Swing, double> a, Func<Swing, double> b) =>
            Sum(a, b) - (Sum(a, Change) * Sum(b, Change) / Math.Max(1e-9, Sum(Change, Change)));
        return new(
            month.Count,
            Apart(Charge, Charge),
            Apart(Charge, Hours),
            Apart(Hours, Hours),
            Apart(Charge, Discharge),
            Apart(Hours, Discharge),
            Sum(Hours, Hours)
        );

        static double Change(Swing swing) => swing.Change;
        static double Charge(Swing swing) => swing.ChargeKwh;
        static double Discharge(Swing swing) => swing.DischargeKwh;
        static double Hours(Swing swing) => swing.Hours;
    }

    /// <returns>Null from too few swings, or where the result is no battery's.</returns>
    public BatteryLosses? Solve(BatteryLosses rated)
    {
        if (Count < MinSwings || ChargeCharge < 1e-6)
        {
            return null;
        }

        var (perCharge, ridge) = (ChargeHours / ChargeCharge, Ridge * PlainHoursHours);
        var drainKw = Math.Max(
            0,
            ((perCharge * ChargeDischarge) - HoursDischarge + (ridge * rated.RoundTripEfficiency * rated.StandbyKw))
                / (HoursHours - (perCharge * ChargeHours) + ridge)
        );
        return
            BatteryLosses.PlausibleEfficiency((ChargeDischarge / ChargeCharge) + (drainKw * perCharge))
                is { } efficiency
            ? new BatteryLosses(efficiency, drainKw / efficiency)
            : null;
    }
}
