using PvTwin.Demo;
using PvTwin.Formats.Market;
using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests.Net;

/// <summary>Systems that take the ways through the model which the demo's clean and complete ones leave out.</summary>
internal static class UnusualSystems
{
    private static readonly DateOnly Today = Day(NetSystems.Today);

    public static IEnumerable<(string Name, Func<House> House)> All =>
        [
            ("totals-only", TotalsOnly),
            ("partial-meters", PartialMeters),
            ("eventful", Eventful),
            ("dynamic-tariff", DynamicTariff),
            ("full-feed-in", FullFeedIn),
        ];

    /// <summary>A house of 9.8 kWp from 2021, with a battery and two years of hourly readings.</summary>
    private static SampleSystem BatteryHouse => SampleFleet.On(Today)[29];

    private static House TotalsOnly()
    {
        var house = NetSystems.Registered(BatteryHouse);
        TypedTotal[] totals =
        [
            Total("2022-01-01", "2023-01-01", generationKwh: 9900, exportKwh: 6500, importKwh: 1100),
            Total("2023-01-01", "2024-01-01", generationKwh: 9100, exportKwh: 5900, importKwh: null),
            Total("2025-03-01", "2025-04-01", generationKwh: 850, exportKwh: 520, importKwh: 45),
            Total("2026-01-01", "2026-07-01", generationKwh: null, exportKwh: 3300, importKwh: 560),
        ];
        return house.Append(TypedFigures.ToEvents(totals, "totals", "main", house.Facts.Calendar, Today));
    }

    /// <summary>An inverter's logger with gaps, and a grid meter that begins a year later.</summary>
    private static House PartialMeters()
    {
        const int HoursInWeek = 7 * 24;
        var house = NetSystems.Registered(BatteryHouse);
        foreach (var (year, push) in SampleMeters.PushesOf(BatteryHouse, house.Market, Today).Index())
        {
            var blank = new ReadingsPush { Start = push.Start, IntervalMinutes = push.IntervalMinutes };
            var withGaps = push.GenerationKwh!.Select((kwh, hour) => hour / HoursInWeek % 9 == 8 ? null : kwh);
            house.With(blank with { Meter = "inverter", GenerationKwh = [.. withGaps] });
            if (year > 0)
            {
                house.With(blank with { GridImportKwh = push.GridImportKwh, GridExportKwh = push.GridExportKwh });
            }
        }

        return house;
    }

    private static House Eventful()
    {
        var spec = BatteryHouse.Spec with
        {
            FeedInCap = 0.6,
            Battery = BatteryHouse.Spec.Battery! with { Strategy = BatteryStrategy.LeastPeak, StandbyW = 12 },
            Tax = new TaxSpec { VatRegime = VatRegime.Standard, IncomeTaxRate = 0.42m },
        };
        OwnerEvent[] events =
        [
            new LoanTaken
            {
                EffectiveOn = spec.CommissionedOn,
                AmountEur = 9000,
                InterestRate = 0.03,
                Years = 10,
            },
            new PriceCapped
            {
                EffectiveOn = Day("2023-01-01"),
                PriceEurPerKwh = 0.35m,
                EndsOn = Day("2024-01-01"),
            },
            new SystemWithdrawn { EffectiveOn = Day("2024-03-01") },
            new BatteryCapacityMeasured { EffectiveOn = Day("2024-05-01"), UsableKwh = 7.1 },
            new TariffChanged
            {
                EffectiveOn = Day("2026-04-10"),
                PriceEurPerKwh = 0.38m,
                TimeOfUse = [new PriceWindow(0, 6, 0.22m), new PriceWindow(17, 20, 0.5m, WindowDays.Weekdays)],
            },
            new ArrayAdded
            {
                EffectiveOn = Day("2026-12-01"),
                PeakKwp = 4,
                AzimuthDeg = 270,
                GrossEur = 5000,
            },
            new ConsumerAdded
            {
                EffectiveOn = Day("2027-09-01"),
                Kind = ConsumerKind.HeatPump,
                KwhPerYear = 3500,
            },
            new BatteryReplaced
            {
                EffectiveOn = Day("2033-05-01"),
                UsableKwh = 12,
                GrossEur = 4000,
            },
            new SystemDecommissioned { EffectiveOn = Day("2044-06-01"), GrossEur = 1500 },
        ];
        var house = NetSystems.Metered(BatteryHouse with { Spec = spec });
        return events.Aggregate(house, (before, fact) => before.With(fact));
    }

    /// <summary>A system under the rules of 2025, with prices that turn negative on summer middays.</summary>
    private static House DynamicTariff()
    {
        var sample = SampleFleet.On(Today)[31];
        var spec = sample.Spec with
        {
            FeedInCap = null,
            Tariff = new TariffSpec { PriceEurPerKwh = 0.32m, MarkUpEurPerKwh = 0.2m },
        };
        var bundled = BundledMarketData.Value;
        var market = new MarketData(bundled.FeedInTiers, bundled.AllRates, new DayAheadPrices(HourlyPrices()));
        var house = new House(spec, NetSystems.Today) { Market = market };
        house.With(new SmartMeterInstalled { EffectiveOn = Day("2025-10-01") });
        return SampleMeters.PushesOf(sample, market, Today).Aggregate(house, (before, push) => before.With(push));
    }

    private static House FullFeedIn()
    {
        var spec = SampleFleet.On(Today)[1].Spec with
        {
            FeedInMode = FeedInMode.Full,
            Tariff = null,
            Tax = new TaxSpec { VatRegime = VatRegime.Standard, IncomeTaxRate = 0.3m },
        };
        return new House(spec, NetSystems.Today);
    }

    private static List<Reading> HourlyPrices()
    {
        const int SecondsInHour = 3600;
        var start = At("2025-01-01").ToUnixTimeSeconds();

        Reading Price(int hour)
        {
            var isSummerMidday = hour / 24 % 365 is > 100 and < 250 && hour % 24 is >= 10 and < 13;
            var eurPerKwh = isSummerMidday ? -0.02 : 0.06 + (0.004 * (hour % 24));
            var from = start + ((long)hour * SecondsInHour);
            return new Reading(from, from + SecondsInHour, eurPerKwh);
        }

        return [.. Enumerable.Range(0, 24 * 700).Select(Price)];
    }

    private static TypedTotal Total(
        string from,
        string to,
        double? generationKwh,
        double exportKwh,
        double? importKwh
    ) =>
        new()
        {
            From = Day(from),
            To = Day(to),
            GenerationKwh = generationKwh,
            GridExportKwh = exportKwh,
            GridImportKwh = importKwh,
        };
}
