using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

public enum BatteryDeal
{
    Retrofit,
    Replacement,
}

/// <summary>A battery that pays, at the price which the system's outlook assumes.</summary>
/// <param name="GainEur">For a purchase on <c>bestOn</c>, discounted to today.</param>
public sealed record BatteryGain(
    BatteryDeal Deal,
    double UsableKwh,
    DateOnly BreakEvenOn,
    DateOnly BestOn,
    double GainEur,
    double BreakEvenPriceEurPerKwh
)
{
    /// <returns>Null if no new battery ever pays.</returns>
    internal static BatteryGain? In(Outlook outlook)
    {
        var purchase = outlook.Battery?.Replacement ?? outlook.Retrofit;
        if (purchase is not { BreakEvenOn: { } breakEvenOn, BestOn: { } bestOn })
        {
            return null;
        }

        return new BatteryGain(
            Deal: outlook.Battery is null ? BatteryDeal.Retrofit : BatteryDeal.Replacement,
            purchase.UsableKwh,
            breakEvenOn,
            bestOn,
            purchase.BestGainEur,
            purchase.BreakEvenPriceEurPerKwh
        );
    }
}
