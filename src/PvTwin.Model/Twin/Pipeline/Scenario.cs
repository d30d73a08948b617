using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Pipeline;

/// <summary>
/// One system, simulated at a house and accounted for. Analyses vary it, and run only the stages that a change touches.
/// </summary>
/// <param name="GivenEnergy">What took the place of the simulated energy, if anything.</param>
internal sealed record Scenario(
    CalibratedHouse House,
    LifeEnergy Energy,
    Valuation Valuation,
    IReadOnlyList<YearlyEnergy>? GivenEnergy
)
{
    public Plant Plant => Energy.Plant;

    public PvSystem System => Energy.System;

    public DateOnly AsOf => Energy.AsOf;

    public EnergyPeriod[] Months => Energy.Months;

    public bool IsSimulated => Energy.IsSimulated;

    /// <summary>Simulates a plant at a house that is already calibrated, and accounts for it.</summary>
    /// <param name="horizon">The first day that is not counted; null for the system's own horizon.</param>
    public static Scenario Of(
        CalibratedHouse house,
        Plant plant,
        DateOnly asOf,
        DateOnly? horizon = null,
        IReadOnlyList<YearlyEnergy>? given = null
    )
    {
        var prices = new PriceBook(plant.System, asOf);
        var energy = LifeEnergy.Simulate(house, plant, asOf, PriceWeights.Of(prices), given, horizon);
        var valuation = Bookkeeping.Account(prices, energy.Months, asOf);
        return new Scenario(house, energy, valuation, given);
    }

    /// <summary>Calibrates a house without any readings, so that it rests on its site's typical year alone.</summary>
    public static CalibratedHouse UnmeteredHouse(PvSystem system, DateOnly asOf) =>
        Calibrator.Calibrate(Reconciler.Reconcile(system, SiteYear.Of(system), new MeterHistory(), asOf));

    /// <summary>Simulates another system at the same house, and accounts for it.</summary>
    public Scenario With(PvSystem other) => Of(House, House.PlantOf(other), AsOf, given: GivenEnergy);

    /// <summary>Accounts for another system on this scenario's energy, without a new simulation.</summary>
    public Valuation Revalued(PvSystem other, VatTimeline? regimes = null) =>
        Bookkeeping.Account(new PriceBook(other, AsOf), Months, AsOf, regimes);
}
