using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Plants;

/// <summary>The arrays that were commissioned on one day. They are taken to share an inverter.</summary>
/// <param name="NewAnnualYieldKwh">What they yield in the typical year before they have aged.</param>
internal sealed record Inverter(DateOnly From, double PeakKwp, SpecificYield Yield, double NewAnnualYieldKwh)
{
    /// <summary>Readings are divided by the annual yield, so it is never quite zero.</summary>
    private const double MinAnnualYieldKwh = 1e-3;

    /// <returns>In order of date.</returns>
    public static Inverter[] AllOf(PvSystem system, SiteYear siteYear)
    {
        var groups = system.Hardware.Arrays.GroupBy(array => array.From).ToList();
        var yields = groups.ConvertAll(arrays => siteYear.YieldOf([.. arrays], system.Assumptions.PvLosses));

        // The owner's figure is for the first arrays. Later ones differ from the model by the same factor.
        var givenOverModelled = system.Spec.Pv?.YieldKwhPerKwp / yields[0].AnnualKwhPerKwp;
        var scale = system.Factors.Yield * (givenOverModelled ?? 1);

        var inverters = new Inverter[groups.Count];
        foreach (var (index, arrays) in groups.Index())
        {
            var peakKwp = arrays.Sum(array => array.PeakKwp);
            var annualKwh = Math.Max(MinAnnualYieldKwh, scale * peakKwp * yields[index].AnnualKwhPerKwp);
            inverters[index] = new Inverter(arrays.Key, peakKwp, yields[index], annualKwh);
        }

        return inverters;
    }
}
