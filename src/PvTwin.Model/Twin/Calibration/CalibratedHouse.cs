using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Calibration;

/// <summary>
/// All that the meters say of a house before some day: the result of <see cref="Calibrator"/>. Any system can be
/// simulated on it. It remembers the series that it has built, so only one thread may use it at a time.
/// </summary>
internal sealed class CalibratedHouse(
    MeteredPast past,
    PlantCalibration calibration,
    PvDegradation degradation,
    Plant real,
    ReferenceYears references
)
{
    private readonly Dictionary<SeriesKey, ResidualLoadSeries[]> builtSeries = [];

    public MeteredPast Past => past;

    /// <summary>The plant that the meters saw, fitted to them.</summary>
    public Plant Real => real;

    public PvDegradation Degradation => degradation;

    public ReferenceYears References => references;

    /// <inheritdoc cref="PlantCalibration.IsUncapped"/>
    public bool IsUncapped => calibration.IsUncapped;

    /// <summary>
    /// The plant of the real system or of a what-if, with what the readings show as far as it applies.
    /// </summary>
    public Plant PlantOf(PvSystem system) =>
        system == real.System ? real : Plant.Of(system, real.SiteYear.For(system), calibration);

    /// <summary>
    /// A system's plant with batteries that ignore the readings, and keep to their data sheets and to the ageing model.
    /// </summary>
    public Plant PlantAsRated(PvSystem system)
    {
        var withoutBatteries = calibration with { LastDischargeOn = null, Batteries = [] };
        return Plant.Of(system, real.SiteYear.For(system), withoutBatteries, isAsRated: true);
    }

    /// <summary>The reference years for one profile of that plant, the newest first.</summary>
    public ResidualLoadSeries[] ReferenceSeries(Plant plant, EnergyProfile profile)
    {
        var key = new SeriesKey(plant.SiteYear, HouseModel.Of(plant).AnnualConsumptionKwh, profile);
        if (!builtSeries.TryGetValue(key, out var years))
        {
            years = references.Build(profile, ModelFor(plant));
            builtSeries.Add(key, years);
        }

        return years;
    }

    /// <summary>
    /// The model that fills unmetered time. A what-if may change its load, while its yield stays fitted to the meters.
    /// </summary>
    private HouseModel ModelFor(Plant plant)
    {
        var whatIf = HouseModel.Of(plant);
        var isRealLoad =
            plant.SiteYear == real.SiteYear && whatIf.AnnualConsumptionKwh == HouseModel.Of(real).AnnualConsumptionKwh;
        return isRealLoad ? past.Model : whatIf with { YieldFactor = past.Model.YieldFactor };
    }

    private readonly record struct SeriesKey(SiteYear SiteYear, double AnnualConsumptionKwh, EnergyProfile Profile);
}
