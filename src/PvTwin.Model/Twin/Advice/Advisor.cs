using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>What an owner should know and do: the result of <see cref="Advisor"/>.</summary>
/// <param name="BatteryProspects">
/// The search for the day to buy a battery, which the ranges repeat in each draw. Null once the system is out of
/// service.
/// </param>
internal sealed record OwnerAdvice(
    VatSwitch? VatSwitch,
    FeedInOutlook FeedIn,
    PvOutlook Pv,
    BatteryOutlook? Battery,
    BatteryPurchase? Retrofit,
    BatteryProspects? BatteryProspects
);

/// <summary>The pipeline's fifth stage: advice on VAT, the end of the tariff, the yield and the battery.</summary>
internal static class Advisor
{
    public static OwnerAdvice Advise(CalibratedHouse house, LifeEnergy energy, Valuation value)
    {
        var prospects = BatteryProspects.Of(house, energy, value);
        return new OwnerAdvice(
            VatSwitch: VatAdvice.Of(energy.System, value.Periods, energy.AsOf).Switch,
            FeedIn: FeedInAdvice.Of(energy, value, prospects),
            Pv: YieldAdvice.Of(house.Past, house.Degradation, energy, value),
            Battery: BatteryHealth.Of(energy, value, prospects),
            Retrofit: BatteryAdvice.Retrofit(value, prospects),
            BatteryProspects: prospects
        );
    }
}
