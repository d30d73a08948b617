using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>What the loggers of the sample fleet push. The faults are in the readings alone, so the twin has to find them.</summary>
internal static class SampleMeters
{
    /// <summary>A push for each year and each state of repair. All systems cut and seed their years alike, so neighbours share the weather.</summary>
    public static IEnumerable<ReadingsPush> PushesOf(SampleSystem sample, MarketData market, DateOnly today)
    {
        var (end, thisMonth) = (sample.SilentFrom ?? today, new DateOnly(today.Year, today.Month, 1));
        DateOnly[] faults = [.. new[] { sample.ModuleFailsOn, sample.StringsFailOn }.OfType<DateOnly>()];
        for (var year = thisMonth.AddYears(-sample.MeteredYears); year < end; year = year.AddYears(1))
        {
            var (first, last) = (
                new[] { year, sample.Spec.CommissionedOn }.Max(),
                new[] { year.AddYears(1), end }.Min()
            );
            DateOnly[] edges = [first, .. faults.Where(day => first < day && day < last).Order(), last];
            foreach (var (from, to) in edges.Zip(edges.Skip(1)).Where(part => part.First < part.Second))
            {
                var facts = TruthOn(from, sample);
                yield return Push(
                    SampleReadings.For(facts, market, year, to, (ulong)year.Year),
                    facts.Calendar.StartOf(from),
                    sample.IsHourly ? 4 : 1
                );
            }
        }
    }

    private static SystemFacts TruthOn(DateOnly day, SampleSystem sample)
    {
        var spec = sample.Spec;
        var real = spec with
        {
            Site = new Site { Latitude = sample.Town.Latitude, Longitude = sample.Town.Longitude },
            Arrays =
                sample.StringsFailOn <= day
                    ? [.. spec.Arrays.Select(array => array with { PeakKwp = array.PeakKwp / 3 })]
                    : spec.Arrays,
            Battery =
                sample.ModuleFailsOn <= day
                    ? spec.Battery! with
                    {
                        UsableKwh = spec.Battery.UsableKwh * 2 / 3,
                    }
                    : spec.Battery,
            Assumptions = new AssumptionSpec { BatteryFadePerYear = sample.FadePerYear, BatteryEndOfLifeHealth = 0.1 },
        };
        return sample
            .Events.Where(fact => fact is not BatteryCapacityMeasured)
            .Aggregate(SystemFacts.Of(real), (facts, fact) => facts.With(fact));
    }

    private static ReadingsPush Push(MeterReadings readings, DateTimeOffset start, int quarterHours)
    {
        double?[]? From(Channel channel) =>
            readings[channel].Count == 0
                ? null
                :
                [
                    .. readings[channel]
                        .SkipWhile(reading => reading.From < start)
                        .Chunk(quarterHours)
                        .Select(parts =>
                            (double?)(
                                channel == Channel.StateOfCharge ? parts[^1].Value : parts.Sum(reading => reading.Value)
                            )
                        ),
                ];
        return new ReadingsPush
        {
            Start = start,
            IntervalMinutes = 15 * quarterHours,
            GenerationKwh = From(Channel.Generation),
            ConsumptionKwh = From(Channel.Consumption),
            GridImportKwh = From(Channel.GridImport),
            GridExportKwh = From(Channel.GridExport),
            BatteryChargeKwh = From(Channel.BatteryCharge),
            BatteryDischargeKwh = From(Channel.BatteryDischarge),
            StateOfCharge = From(Channel.StateOfCharge),
        };
    }
}
