using PvTwin.Model.Germany;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

/// <summary>Made-up years whose self-consumption follows known effects, with noise.</summary>
internal static class GeneratedCohort
{
    public static IReadOnlyDictionary<string, double> Planted { get; } =
        new Dictionary<string, double>
        {
            ["intercept"] = 0.02,
            ["lnPvKwpPerMwh"] = -0.15,
            ["batteryKwhPerMwh"] = 0.12,
            ["loadMwh"] = 0,
            ["summerShare"] = 0.65,
            ["daytimeShare"] = 0.2,
            ["terraced"] = 0,
            ["farm"] = 0.05,
        };

    public static List<SystemYear> Of(int count, int seed, double coarseShare = 0)
    {
        // System.Random gives related numbers for neighbouring seeds.
        var random = new MathNet.Numerics.Random.MersenneTwister(seed, threadSafe: false);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        T Pick<T>(params T[] values) => values[random.Next(values.Length)];
        SystemYear One()
        {
            var pv = Between(0.5, 3);
            var battery = Pick(0, Between(0.3, 2));
            var summer = Between(0.35, 0.6);
            var daytime = Between(0.45, 0.75);
            var traits = new Traits(
                battery > 0 ? BatteryBin.With : BatteryBin.Without,
                Pick(
                    BuildingType.Detached,
                    BuildingType.Detached,
                    BuildingType.Detached,
                    BuildingType.Terraced,
                    BuildingType.Farm
                ),
                Pick(Region.North, Region.South, Region.South, Region.West),
                Pick(Vintage.From2012, Vintage.From2017, Vintage.From2017, Vintage.From2023),
                Pick(VatRegime.Standard, VatRegime.SmallBusiness),
                random.Next(12) == 0 ? FeedInRegime.Expired : FeedInRegime.Tariff
            );
            var share =
                0.02
                - (0.15 * Math.Log(pv))
                + (0.12 * battery)
                + (0.65 * summer)
                + (0.2 * daytime)
                + (traits.BuildingType == BuildingType.Farm ? 0.05 : 0)
                + MathNet.Numerics.Distributions.Normal.Sample(random, 0, 0.03);
            var intervals =
                random.NextDouble() < coarseShare
                    ? null
                    : new IntervalFigures(summer, daytime, 0.7, [0, 0, 0], new int[96], new int[96]);
            return new SystemYear(2025, share, Between(0.2, 0.8), traits, Between(2, 12), pv, battery, intervals);
        }

        return [.. Enumerable.Range(0, count).Select(_ => One())];
    }
}
