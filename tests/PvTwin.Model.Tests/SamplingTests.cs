using PvTwin.Model.Batteries;
using PvTwin.Model.Fleet;
using PvTwin.Model.Metering;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

/// <summary>The plain house uses 4.38 MWh a year.</summary>
public sealed class SamplingTests
{
    private static House Metered(double scale = 1) =>
        new House(House.Plain()).With(House.SameDays("2025-01-01", 365, scale));

    [Fact]
    public void A_metered_year_gives_its_shares_sizes_profiles_and_what_a_cap_would_cut()
    {
        // 8 kW for six hours make 48 kWh a day, and 7.5 kW of them are fed in.
        var year = Sampling.Years(Metered(scale: 4).Project()).ShouldHaveSingleItem();

        new[] { year.SelfConsumptionShare, year.SelfSufficiency, year.LoadMwh, year.PvKwpPerMwh }.ShouldBe(
            [3.0 / 48, 0.25, 4.38, 10 / 4.38],
            1e-4
        );
        (year.Year, year.Traits.Region, year.Traits.Vintage).ShouldBe((2025, Region.West, Vintage.From2017));
        var fine = year.Intervals!;
        new[] { fine.SummerShare, fine.DaytimeShare, fine.PeakFeedInShare }.ShouldBe([183.0 / 365, 0.5, 0.75], 1e-4);
        fine.CutShares.ToArray().ShouldBe([3.0 / 48, 9.0 / 48, 15.0 / 48], 1e-4);
        (
            fine.ImportWPerMwh[48 + 9],
            fine.ImportWPerMwh[48 + 10],
            fine.ExportWPerMwh[48 + 15],
            fine.ExportWPerMwh[48 + 16]
        ).ShouldBe((114, 0, 1712, 0));
    }

    [Fact]
    public void Profiles_follow_the_local_clock()
    {
        var berlin = new House(
            House.Plain() with
            {
                Site = new Site { Latitude = 52.5, Longitude = 13.4 },
            }
        ).With(House.SameDays("2024-12-31", 367));

        var export = Sampling.Years(berlin.Project()).Single().Intervals!.ExportWPerMwh;

        (export[10], export[11], export[48 + 11], export[48 + 12]).ShouldBe((0, 342, 0, 342));
    }

    [Fact]
    public void Estimated_time_never_counts_and_totals_give_no_profiles()
    {
        var gappy = new House(House.Plain())
            .With(House.SameDays("2025-01-01", 160))
            .With(House.SameDays("2025-07-01", 184));
        var onlyGeneration = new House(House.Plain()).With(
            House.SameDays("2025-01-01", 365) with
            {
                ConsumptionKwh = null,
                GridImportKwh = null,
            }
        );
        var billed = new House(House.Plain());
        TypedTotal bill = new()
        {
            From = Day("2025-01-01"),
            To = Day("2026-01-01"),
            GenerationKwh = 9000,
            GridExportKwh = 7200,
            GridImportKwh = 2700,
        };
        billed.Append(TypedFigures.ToEvents([bill], "totals", "main", billed.Facts.Calendar, billed.Today));

        Sampling.Years(gappy.Project()).ShouldBeEmpty();
        Sampling.Years(onlyGeneration.Project()).ShouldBeEmpty();
        var year = Sampling.Years(billed.Project()).ShouldHaveSingleItem();
        new[] { year.SelfConsumptionShare, year.SelfSufficiency }.ShouldBe([0.2, 0.4], 1e-3);
        year.Intervals.ShouldBeNull();
        WeeklyYields.Of(billed.Project("2026-01-01"), billed.State.Readings).ShouldBeNull();
    }

    [Fact]
    public void A_change_is_the_year_after_less_the_year_before_unless_equipment_came_too()
    {
        var house = Metered(scale: 2)
            .With(House.SameDays("2024-01-01", 366))
            .With(new TariffChanged { EffectiveOn = Day("2025-01-01"), PriceEurPerKwh = 0.4m });

        var change = Sampling.Changes(house.Project()).ShouldHaveSingleItem();

        change.Kind.ShouldBe(ChangeKind.Tariff);
        new[] { change.SelfConsumptionShare, change.SelfSufficiency, change.Consumption }.ShouldBe(
            [0.125 - 0.25, 0, (365.0 / 366) - 1],
            1e-4
        );
        Sampling
            .Changes(
                house
                    .With(
                        new ArrayAdded
                        {
                            EffectiveOn = Day("2025-03-01"),
                            PeakKwp = 3,
                            GrossEur = 3000,
                        }
                    )
                    .Project()
            )
            .ShouldBeEmpty();
    }

    [Fact]
    public void A_battery_for_all_is_filled_and_emptied_daily_and_least_peak_spreads_its_charge()
    {
        var house = Metered();
        ReplayPair Run(CohortScenario scenario) => scenario.On(house.State, house.Market, 2025)!;

        var atOnce = Run(new(1, FeedInCap: 0.1));
        var spread = Run(new(1, BatteryStrategy.LeastPeak, 0.1));

        // It takes 4.38 / 0.94² = 4.957 kWh of the 9 that six hours at 1.5 kW leave over. The last night ends with the
        // year.
        atOnce.Baseline.ShouldBe(new Replay(0.25, 0.25, 0.15, 0));
        new[] { atOnce.Scenario.SelfConsumptionShare, atOnce.Scenario.SelfSufficiency }.ShouldBe(
            [(3 + 4.957) / 12, (3 + 4.38) / 12],
            1e-3
        );
        spread.Scenario.SelfSufficiency.ShouldBe(atOnce.Scenario.SelfSufficiency, 1e-4);
        (atOnce.Scenario.PeakFeedInShare, spread.Scenario.CutShare).ShouldBe((0.1, 0));
        spread.Scenario.PeakFeedInShare.ShouldBe((9 - 4.957) / 6 / 10, 1e-4);
    }
}
