using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>
/// What the loggers of the sample fleet push. A system's faults are in its readings alone, so the twin has to find
/// them.
/// </summary>
internal static class SampleMeters
{
    private const int QuarterHoursPerHour = 4;
    private const int PvStrings = 3;
    private const int BatteryModules = 3;

    /// <summary>So low that the simulation keeps even a badly worn battery in use.</summary>
    private const double BatteryEndOfLifeHealth = 0.1;

    /// <summary>
    /// One push for each year, and a new one after each fault. All systems start their years on the same day and seed
    /// them alike, so neighbours share the weather.
    /// </summary>
    public static IEnumerable<ReadingsPush> PushesOf(SampleSystem sample, MarketData market, DateOnly today)
    {
        var firstYearStart = new DateOnly(today.Year - sample.MeteredYears, today.Month, 1);
        var readingsEnd = sample.SilentFrom ?? today;
        var quarterHoursPerValue = sample.IsHourly ? QuarterHoursPerHour : 1;

        for (var yearStart = firstYearStart; yearStart < readingsEnd; yearStart = yearStart.AddYears(1))
        {
            var first = Later(yearStart, sample.Spec.CommissionedOn);
            var end = Earlier(yearStart.AddYears(1), readingsEnd);
            foreach (var (from, to) in SplitAtFaults(sample, first, end))
            {
                // Each part is simulated from the start of the year, so that a fault does not change the weather.
                var facts = TrueFactsOn(from, sample);
                var readings = SampleReadings.For(facts, market, yearStart, to, seed: (ulong)yearStart.Year);
                yield return ToPush(readings, facts.Calendar.StartOf(from), quarterHoursPerValue);
            }
        }
    }

    /// <returns>Half-open periods, in each of which the system stays the same. None is empty.</returns>
    private static IEnumerable<(DateOnly From, DateOnly To)> SplitAtFaults(
        SampleSystem sample,
        DateOnly first,
        DateOnly end
    )
    {
        DateOnly?[] faultDays = [sample.ModuleFailsOn, sample.StringsFailOn];
        var faultsWithin = faultDays.OfType<DateOnly>().Where(day => first < day && day < end);

        DateOnly[] edges = [first, .. faultsWithin.Order(), end];
        return edges.Zip(edges.Skip(1)).Where(period => period.First < period.Second);
    }

    /// <summary>The system as it really is on a day: with its town's weather, its true ageing and its faults.</summary>
    private static SystemFacts TrueFactsOn(DateOnly day, SampleSystem sample)
    {
        var spec = sample.Spec with
        {
            Site = new Site { Latitude = sample.Town.Latitude, Longitude = sample.Town.Longitude },
            Assumptions = new AssumptionSpec
            {
                BatteryFadePerYear = sample.FadePerYear,
                BatteryEndOfLifeHealth = BatteryEndOfLifeHealth,
            },
        };
        if (sample.StringsFailOn <= day)
        {
            spec = spec with { Arrays = [.. spec.Arrays.Select(WithOneStringLeft)] };
        }

        if (sample.ModuleFailsOn <= day)
        {
            spec = spec with { Battery = WithOneModuleDead(spec.Battery!) };
        }

        // A measurement only reports on the battery. It must not change the one that is simulated.
        var events = sample.Events.Where(fact => fact is not BatteryCapacityMeasured);
        return events.Aggregate(SystemFacts.Of(spec), (facts, fact) => facts.With(fact));
    }

    private static ArraySpec WithOneStringLeft(ArraySpec array) => array with { PeakKwp = array.PeakKwp / PvStrings };

    private static BatterySpec WithOneModuleDead(BatterySpec battery)
    {
        var usableKwh = battery.UsableKwh * (BatteryModules - 1) / BatteryModules;
        return battery with { UsableKwh = usableKwh };
    }

    private static ReadingsPush ToPush(MeterReadings readings, DateTimeOffset start, int quarterHoursPerValue)
    {
        return new ReadingsPush
        {
            Start = start,
            IntervalMinutes = UnitFactors.MinutesPerQuarterHour * quarterHoursPerValue,
            GenerationKwh = ValuesOf(Channel.Generation),
            ConsumptionKwh = ValuesOf(Channel.Consumption),
            GridImportKwh = ValuesOf(Channel.GridImport),
            GridExportKwh = ValuesOf(Channel.GridExport),
            BatteryChargeKwh = ValuesOf(Channel.BatteryCharge),
            BatteryDischargeKwh = ValuesOf(Channel.BatteryDischarge),
            StateOfCharge = ValuesOf(Channel.StateOfCharge),
        };

        double?[]? ValuesOf(Channel channel)
        {
            if (readings[channel].Count == 0)
            {
                return null;
            }

            var intervals = readings[channel].SkipWhile(reading => reading.From < start).Chunk(quarterHoursPerValue);
            return [.. intervals.Select(quarterHours => Combine(channel, quarterHours))];
        }
    }

    /// <summary>Energy adds up over an interval. The state of charge is that at its end.</summary>
    private static double Combine(Channel channel, Reading[] quarterHours) =>
        channel == Channel.StateOfCharge ? quarterHours[^1].Value : quarterHours.Sum(reading => reading.Value);

    private static DateOnly Earlier(DateOnly one, DateOnly other) => one < other ? one : other;

    private static DateOnly Later(DateOnly one, DateOnly other) => one > other ? one : other;
}
