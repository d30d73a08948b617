using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>A year of life whose energy is given rather than simulated.</summary>
/// <param name="BatteryDischargeKwh">The part of the self-consumed energy that went through the battery, if it is known.</param>
public sealed record YearlyEnergy(
    double SelfConsumedKwh,
    double GridExportKwh,
    double ConsumptionKwh,
    double? BatteryDischargeKwh = null
)
{
    internal static void Check(IReadOnlyList<YearlyEnergy> years)
    {
        Require.That(
            years.Count is >= 1 and <= 50,
            "yearlyEnergy",
            "must hold 1 to 50 years, which is the limit of the horizon."
        );
        foreach (var (index, year) in years.Index())
        {
            var path = $"yearlyEnergy[{index}].";
            Require.Between(year.ConsumptionKwh, 0, 1e7, path + "consumptionKwh", "kWh");
            Require.Between(year.GridExportKwh, 0, 1e7, path + "gridExportKwh", "kWh");
            Require.Between(
                year.SelfConsumedKwh,
                0,
                year.ConsumptionKwh,
                path + "selfConsumedKwh",
                "kWh, at most the consumption"
            );
            Require.Between(
                year.BatteryDischargeKwh,
                0,
                year.SelfConsumedKwh,
                path + "batteryDischargeKwh",
                "kWh, at most the self-consumed energy"
            );
        }
    }

    /// <summary>Spreads the year over its periods: consumption by time, and the rest as the simulated generation is spread.</summary>
    internal IEnumerable<EnergyPeriod> Over(IReadOnlyList<EnergyPeriod> simulated)
    {
        var (days, generationKwh) = (
            simulated.Sum(period => period.Days),
            simulated.Sum(period => period.Flows.Generation)
        );
        return simulated.Select(period =>
        {
            var timeShare = period.Days / (double)days;
            var sunShare = generationKwh > 0 ? period.Flows.Generation / generationKwh : timeShare;

            // Own use follows the sun only as far as there is load left to meet.
            var selfShare = double.Lerp(sunShare, timeShare, ConsumptionKwh > 0 ? SelfConsumedKwh / ConsumptionKwh : 0);
            var (selfKwh, exportKwh, storedKwh) = (
                SelfConsumedKwh * selfShare,
                GridExportKwh * sunShare,
                (BatteryDischargeKwh ?? 0) * selfShare
            );
            var flows = new EnergyFlows(
                selfKwh + exportKwh,
                ConsumptionKwh * timeShare,
                (ConsumptionKwh * timeShare) - selfKwh,
                exportKwh,
                storedKwh,
                storedKwh
            );
            return period with
            {
                Flows = flows,
                CurtailedKwh = 0,
                ShapedSavingsEur = selfKwh * period.MeanShapeEurPerKwh,
                ShapedImportEur = flows.GridImport * period.MeanShapeEurPerKwh,
                NegativePriceExportKwh = 0,
            };
        });
    }
}
