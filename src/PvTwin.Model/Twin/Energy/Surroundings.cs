using PvTwin.Model.Loads;
using PvTwin.Model.Metering;
using PvTwin.Model.Solar;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Energy;

/// <summary>A site's typical year of weather and load, recorded or synthetic. It remembers what it has worked out, for one thread.</summary>
internal sealed class Surroundings
{
    private readonly object key;
    private readonly LocalYear clock;
    private readonly Dictionary<string, (float[] KwhPerKwp, double Sum)> yields = [];
    private readonly Dictionary<string, float[]> pvShares = [];
    private readonly Dictionary<(float[], string, bool), Setup> setups = [];

    public Surroundings(PvSystem system)
    {
        var (site, load, profile, weather) = Key(system);
        (key, clock) = (Key(system), new LocalYear(system.Calendar));
        Weather = weather?.Hours.Skies(site.Latitude, site.Longitude)
            ?? SyntheticWeather.Year(site.Latitude, site.Longitude);
        var kind = load.Profile ?? LoadProfile.Household;
        var holiday = load.Holiday ?? (kind == LoadProfile.Household ? Holiday.None : Holiday.July);
        LoadShares = profile is null
            ? Series.Normalised(
                SyntheticLoad.Year(kind, holiday, load.Devices ?? Devices.Mixed, clock, (ulong)(load.Seed ?? 0))
            )
            : clock.Shares(profile.ConsumptionKwh);
        TypicalConsumptionKwh = profile is { IsShapeOnly: not true }
            ? profile.ConsumptionKwh.Sum()
            : SyntheticLoad.TypicalKwh(kind, load.Devices ?? Devices.Mixed);
        WeatherSource = weather?.Source ?? "A synthetic year on DWD's climate for the region";
        LoadSource = profile?.Source ?? "A synthetic year";
    }

    public Sky[] Weather { get; }

    public float[] LoadShares { get; }

    /// <summary>For an owner who gave no figure.</summary>
    public double TypicalConsumptionKwh { get; }

    public string WeatherSource { get; }

    public string LoadSource { get; }

    /// <summary>These surroundings if they are the system's too, else new ones.</summary>
    public Surroundings For(PvSystem system) => key.Equals(Key(system)) ? this : new(system);

    /// <summary>The yield of arrays behind one inverter.</summary>
    public (float[] KwhPerKwp, double Sum) Yield(IReadOnlyList<PvArray> arrays, PvLosses losses)
    {
        var peakKwp = arrays.Sum(array => array.PeakKwp);
        var facings = arrays
            .Select(array => new Facing(
                Math.Round(array.PeakKwp / peakKwp, 6),
                array.Spec.TiltDeg ?? 30,
                array.Spec.AzimuthDeg ?? 180,
                array.Spec.RoofIntegrated == true
            ))
            .ToList();
        return Remembered(yields, string.Concat(facings) + losses, () =>
            PvYield.KwhPerKwp(Weather, facings, losses) is var kwh ? (kwh, Series.Sum(kwh)) : default
        );
    }

    /// <param name="parts">Each inverter's yield, with its weight.</param>
    public Setup SetupOf(
        IReadOnlyList<(float[] KwhPerKwp, double Weight)> parts,
        IReadOnlyList<Consumer> consumers,
        bool isFullFeedIn
    )
    {
        var known = yields.Values.Select(entry => entry.KwhPerKwp).ToList();
        var shares = Remembered(
            pvShares,
            string.Concat(
                parts.Select(part => (known.IndexOf(part.KwhPerKwp), Math.Round(part.Weight / parts[0].Weight, 6)))
            ),
            () => Series.Normalised(Added(parts))
        );
        return Remembered(
            setups,
            (shares, string.Concat(consumers.Select(consumer => (consumer.Kind, consumer.KwhPerYear))), isFullFeedIn),
            () =>
                new Setup(
                    shares,
                    consumers.Count == 0
                        ? null
                        : Added([
                            .. consumers.Select(consumer =>
                                (LargeConsumers.Year(consumer.Kind, consumer.KwhPerYear, Weather, clock), 1.0)
                            ),
                        ]),
                    consumers.Sum(consumer => consumer.KwhPerYear),
                    isFullFeedIn
                )
        );
    }

    private static (Site, LoadSpec, LoadProfileRecorded?, WeatherRecorded?) Key(PvSystem system) =>
        (
            system.Spec.Site,
            system.Spec.Load ?? new LoadSpec(),
            system.Facts.Standing<LoadProfileRecorded>().LastOrDefault(),
            system.Facts.Standing<WeatherRecorded>().LastOrDefault()
        );

    private static float[] Added(IReadOnlyList<(float[] Values, double Weight)> parts)
    {
        var sum = new float[QuarterHours.PerYear];
        foreach (var (values, weight) in parts)
        {
            for (var place = 0; place < sum.Length; place++)
            {
                sum[place] += (float)(weight * values[place]);
            }
        }

        return sum;
    }

    private static TValue Remembered<TKey, TValue>(Dictionary<TKey, TValue> memory, TKey name, Func<TValue> make)
        where TKey : notnull => memory.TryGetValue(name, out var value) ? value : memory[name] = make();
}
