using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>The model's estimate of a house's generation and consumption, for what the meters do not tell.</summary>
/// <param name="LoadShares">The share of the year's consumption at each place in the year.</param>
/// <param name="AnnualConsumptionKwh">The year's consumption without heat pumps and cars.</param>
/// <param name="IsConsumptionGiven">Whether the consumption is the owner's figure, and not only a typical one.</param>
/// <param name="YieldFactor">Real yield over modelled yield.</param>
internal sealed record HouseModel(
    float[] LoadShares,
    double AnnualConsumptionKwh,
    bool IsConsumptionGiven,
    double YieldFactor
)
{
    /// <summary>The model before any reading: the site's typical year, with the owner's consumption.</summary>
    public static HouseModel Of(Plant plant)
    {
        var typical = plant.SiteYear.Load;
        var givenKwh = plant.System.Spec.AnnualConsumptionKwh;
        return new HouseModel(
            typical.Shares,
            givenKwh ?? typical.AnnualKwh,
            IsConsumptionGiven: givenKwh is not null,
            YieldFactor: 1
        );
    }

    /// <summary>All six channels of a quarter-hour with that generation and consumption.</summary>
    public static EnergyFlows Flows(double generationKwh, double consumptionKwh, PlantDay day, ref BatteryState battery)
    {
        if (day.Profile.IsFullFeedIn)
        {
            return new EnergyFlows(
                generationKwh,
                consumptionKwh,
                GridImport: consumptionKwh,
                GridExport: generationKwh,
                BatteryCharge: 0,
                BatteryDischarge: 0
            );
        }

        return ResidualLoad.Of(generationKwh, consumptionKwh).Dispatch(ref battery, day.Battery);
    }

    public double GenerationKwh(SlotOfYear place, in Equipment equipment) =>
        equipment.Profile.Yield[place] * equipment.AnnualYieldKwh * YieldFactor;

    public double ConsumptionKwh(SlotOfYear place, EnergyProfile profile) =>
        (LoadShares[place.Index] * AnnualConsumptionKwh) + profile.ExtraKwh(place);

    /// <summary>A quarter-hour with the metered generation and consumption, or the model's where one is NaN.</summary>
    public EnergyFlows FlowsAround(
        double meteredGenerationKwh,
        double meteredConsumptionKwh,
        SlotOfYear place,
        PlantDay day,
        ref BatteryState battery
    )
    {
        var generationKwh = EnergyBalance.Or(meteredGenerationKwh, GenerationKwh(place, day.Equipment));
        var consumptionKwh = EnergyBalance.Or(meteredConsumptionKwh, ConsumptionKwh(place, day.Profile));
        return Flows(generationKwh, consumptionKwh, day, ref battery);
    }
}
