using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Energy;

/// <summary>A year of life whose energy is given rather than simulated.</summary>
/// <param name="BatteryDischargeKwh">
/// The part of the self-consumed energy that went through the battery, if it is known.
/// </param>
public sealed record YearlyEnergy(
    double SelfConsumedKwh,
    double GridExportKwh,
    double ConsumptionKwh,
    double? BatteryDischargeKwh = null
)
{
    private const int MaxYears = 50;
    private const double MaxKwh = 1e7;

    /// <exception cref="InvalidInputException">There are too few or too many years, or one cannot be true.</exception>
    internal static void Check(IReadOnlyList<YearlyEnergy> years)
    {
        Require.That(
            years.Count is >= 1 and <= MaxYears,
            "yearlyEnergy",
            YearlyEnergyMessages.WrongYearCount(MaxYears)
        );
        foreach (var (index, year) in years.Index())
        {
            year.Check($"yearlyEnergy[{index}]");
        }
    }

    /// <summary>Spreads the year over its periods: consumption by time, and the rest by their generation.</summary>
    internal IEnumerable<EnergyPeriod> Over(IReadOnlyList<EnergyPeriod> simulated)
    {
        var days = simulated.Sum(period => period.Days);
        var generationKwh = simulated.Sum(period => period.Flows.Generation);
        foreach (var period in simulated)
        {
            var timeShare = period.Days / (double)days;
            var sunShare = generationKwh > 0 ? period.Flows.Generation / generationKwh : timeShare;
            yield return PartIn(period, timeShare, sunShare);
        }
    }

    private void Check(string path)
    {
        Require.Between(ConsumptionKwh, 0, MaxKwh, $"{path}.consumptionKwh", YearlyEnergyMessages.Kwh());
        Require.Between(GridExportKwh, 0, MaxKwh, $"{path}.gridExportKwh", YearlyEnergyMessages.Kwh());
        Require.Between(
            SelfConsumedKwh,
            0,
            ConsumptionKwh,
            $"{path}.selfConsumedKwh",
            YearlyEnergyMessages.KwhUpToConsumption()
        );
        Require.Between(
            BatteryDischargeKwh,
            0,
            SelfConsumedKwh,
            $"{path}.batteryDischargeKwh",
            YearlyEnergyMessages.KwhUpToSelfConsumption()
        );
    }

    private EnergyPeriod PartIn(EnergyPeriod period, double timeShare, double sunShare)
    {
        // Self-consumption follows the sun only as far as there is load left to meet.
        var selfSufficiency = ConsumptionKwh > 0 ? SelfConsumedKwh / ConsumptionKwh : 0;
        var selfShare = double.Lerp(sunShare, timeShare, selfSufficiency);

        var selfKwh = SelfConsumedKwh * selfShare;
        var exportKwh = GridExportKwh * sunShare;
        var consumptionKwh = ConsumptionKwh * timeShare;
        var importKwh = consumptionKwh - selfKwh;
        var storedKwh = (BatteryDischargeKwh ?? 0) * selfShare;
        return period with
        {
            Flows = new EnergyFlows(selfKwh + exportKwh, consumptionKwh, importKwh, exportKwh, storedKwh, storedKwh),
            CurtailedKwh = 0,
            WeightedSelfConsumedKwh = selfKwh * period.MeanImportWeight,
            WeightedImportKwh = importKwh * period.MeanImportWeight,
            WeightedExportKwh = 0,
        };
    }
}
