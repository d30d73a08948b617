using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>The model's guess at any quarter-hour, for what the meters do not tell.</summary>
/// <param name="PvFactor">Real yield over modelled yield.</param>
/// <param name="AnnualConsumptionKwh">Without heat pumps and cars.</param>
internal sealed record SyntheticYear(float[] LoadShares, double AnnualConsumptionKwh, double PvFactor = 1)
{
    /// <summary>Whether the consumption is the owner's figure, and not only a typical one.</summary>
    public bool IsConsumptionGiven { get; private init; }

    public static SyntheticYear Of(Plant plant) =>
        new(
            plant.Surroundings.LoadShares,
            plant.System.Spec.AnnualConsumptionKwh ?? plant.Surroundings.TypicalConsumptionKwh
        )
        {
            IsConsumptionGiven = plant.System.Spec.AnnualConsumptionKwh is not null,
        };

    public double GenerationKwh(int slotOfYear, in Equipment equipment) =>
        equipment.Setup.PvShares[slotOfYear] * equipment.PvLevelKwh * PvFactor;

    public double ConsumptionKwh(int slotOfYear, Setup setup) =>
        (LoadShares[slotOfYear] * AnnualConsumptionKwh) + setup.ExtraKwh(slotOfYear);

    /// <summary>A quarter-hour with the metered generation and consumption, or the model's where one is NaN.</summary>
    public EnergyFlows FlowsAround(
        double generationKwh,
        double consumptionKwh,
        int slotOfYear,
        PlantDay day,
        ref BatteryState battery
    ) =>
        Flows(
            EnergyBalance.Or(generationKwh, GenerationKwh(slotOfYear, day.Equipment)),
            EnergyBalance.Or(consumptionKwh, ConsumptionKwh(slotOfYear, day.Equipment.Setup)),
            day,
            ref battery
        );

    public static EnergyFlows Flows(
        double generationKwh,
        double consumptionKwh,
        PlantDay day,
        ref BatteryState battery
    ) =>
        day.Equipment.Setup.IsFullFeedIn
            ? new(generationKwh, consumptionKwh, consumptionKwh, generationKwh, 0, 0)
            : Drivers.Net(generationKwh, consumptionKwh).Dispatch(ref battery, day.Battery);

    /// <summary>
    /// Scaled to the meters. The model keeps the weight of some days of data, which fades over a year of readings, so that
    /// one dull day or one party does not set the whole forecast.
    /// </summary>
    public SyntheticYear FittedTo(IReadOnlyList<MeteredDay> days)
    {
        const double PvPriorYears = 14 / 365.0;
        const double LoadPriorYears = 3 / 365.0;
        var (pvRatios, pvYears) = (
            days.Sum(day => day.GenerationKwh / day.Day.Equipment.PvLevelKwh),
            days.Sum(day => day.PvShare)
        );
        var (loadKwh, loadYears) = (days.Sum(day => day.LoadKwh), days.Sum(day => day.LoadShare));

        static double Blend(double prior, double priorYears, double sum, double years)
        {
            var weight = priorYears * Math.Max(0, 1 - years);
            return Math.Max(0, (sum + (prior * weight)) / (years + weight));
        }

        return this with
        {
            PvFactor = Blend(PvFactor, PvPriorYears, pvRatios, pvYears),
            AnnualConsumptionKwh = Blend(AnnualConsumptionKwh, LoadPriorYears, loadKwh, loadYears),
        };
    }
}
