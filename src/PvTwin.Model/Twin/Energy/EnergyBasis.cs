using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Learning;

namespace PvTwin.Model.Twin.Energy;

/// <summary>All that the meters say of a house before some day. Any system can be simulated on it.</summary>
internal sealed class EnergyBasis
{
    /// <summary>Export this far over a cap is no rounding, and no late controller.</summary>
    private const double OverCap = 1.05;

    private readonly Observed observed;
    private readonly Dictionary<(Surroundings, double), (ReferenceYears Years, SyntheticYear Model)> bySurroundings =
    [];

    /// <param name="metered">The system that the meters saw.</param>
    public EnergyBasis(PvSystem metered, MeterHistory history, DateOnly asOf)
    {
        var end = Dates.Earlier(asOf, metered.End?.EffectiveOn ?? asOf);
        var lastDischargeOn = history.LastFlow(Channel.BatteryDischarge, metered.Calendar.StartOf(end)) is { } last
            ? metered.Calendar.DayOf(last)
            : (DateOnly?)null;
        var first = new Plant(metered, new Surroundings(metered), new Observed(lastDischargeOn, IsUncapped: false));
        Past = new MeteredPast(
            history,
            history.Weeks.Count == 0 ? [] : [.. first.DaysUntil(end)],
            SyntheticYear.Of(first)
        );
        Degradation = PvDegradation.Of(Past.MeteredDays, metered.Assumptions.PvDegradationPerYear);
        var statesOfCharge =
            metered.Hardware.Batteries.Count > 0
                ? history.StatesOfCharge(Past.Series.FromSlot, Past.Series.ToSlot)
                : [];
        List<BatteryFit> fits =
        [
            .. metered.Hardware.Batteries.Select(battery => new BatteryFit(Past, statesOfCharge, battery)),
        ];
        observed = new Observed(
            lastDischargeOn,
            Past.Days.Count(day =>
                metered.GivenCaps.On(day.Date) is null
                && double.IsFinite(day.Equipment.ExportCapKw)
                && Past.PeakExportKw(day) > OverCap * day.Equipment.ExportCapKw
            ) >= 3,
            fits,
            Degradation.Measured is null ? null : Degradation.PerYear,
            fits.LastOrDefault()?.EffectiveShare
        );
        Real = Past.MeteredDays.Count > 0 ? new Plant(metered, first.Surroundings, observed) : first;
        References = new ReferenceYears(Past, Real);
        bySurroundings[KeyOf(Real)] = (References, Past.Model);
    }

    public Plant Real { get; }

    public MeteredPast Past { get; }

    public ReferenceYears References { get; }

    public PvDegradation Degradation { get; }

    public bool IsUncapped => observed.IsUncapped;

    public Plant PlantOf(PvSystem system) =>
        system == Real.System ? Real : new Plant(system, Real.Surroundings.For(system), observed);

    /// <summary>With batteries that keep to their data sheets and the ageing model.</summary>
    public Plant PlantAsRated(PvSystem system) =>
        new(system, Real.Surroundings.For(system), observed with { LastDischargeOn = null, Batteries = null })
        {
            IsAsRated = true,
        };

    /// <summary>The reference years for a setup of that plant. A supposed load counts where the meters do not tell.</summary>
    public DriverSeries[] Drivers(Plant plant, Setup setup)
    {
        if (!bySurroundings.TryGetValue(KeyOf(plant), out var known))
        {
            var supposed = SyntheticYear.Of(plant) with { PvFactor = Past.Model.PvFactor };
            known = bySurroundings[KeyOf(plant)] = (new ReferenceYears(Past, Real), supposed);
        }

        return known.Years.For(setup, known.Model);
    }

    private static (Surroundings, double) KeyOf(Plant plant) =>
        (plant.Surroundings, SyntheticYear.Of(plant).AnnualConsumptionKwh);
}
