using System.Text;
using PvTwin.Formats.Json;
using PvTwin.Formats.Meters;
using PvTwin.Model.Batteries;
using PvTwin.Model.Finance;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

/// <summary>
/// The worked examples of docs/model.md, docs/forecast.md and docs/research.md. A figure that changes here must
/// change on its page too.
/// </summary>
public sealed class ManualExampleTests
{
    [Fact]
    public void The_plain_house_turns_its_readings_into_savings_and_ledger_lines()
    {
        var projection = PlainHouse().Project("2024-01-01");

        // 9,500 + 2,500 - 7,500 = 4,500 kWh are consumed, and 4,500 - 2,500 = 2,000 kWh of them are not bought.
        var history = projection.Outlook.History;
        history.EnergyKwh.Generation.ShouldBe(9500, 0.01);
        history.EnergyKwh.GridImport.ShouldBe(2500, 0.01);
        history.EnergyKwh.GridExport.ShouldBe(7500, 0.01);
        history.EnergyKwh.Consumption.ShouldBe(4500, 0.01);
        history.EnergyKwh.SelfConsumed.ShouldBe(2000, 0.01);

        // 2,000 × 0.30 + 7,500 × 0.08 - 120 - 12,000 = -10,920 €.
        history.SavingsEur.ShouldBe(600);
        history.FeedInEur.ShouldBe(600);
        history.OperatingCostEur.ShouldBe(-120);
        history.NetCashFlowEur.ShouldBe(-10_920);

        // June saves (1,350 - 1,120) × 0.30 = 69 € and is paid 1,120 × 0.08 = 89.60 €.
        var june = projection.Ledger.Where(line => line.On == Day("2023-06-30")).ToList();
        june.Single(line => line.Item == LedgerItem.Savings).AmountEur.ShouldBe(69, 0.005);
        june.Single(line => line.Item == LedgerItem.FeedIn).AmountEur.ShouldBe(89.60, 0.005);
    }

    [Fact]
    public void The_plain_house_pays_back_in_its_twelfth_year()
    {
        var outlook = PlainHouse().Outlook("2024-01-01");

        // The metered year repeats: 600 + 600 - 120 €. A leap day adds 1.59 €.
        outlook.In(2025).NetCashFlowEur.ShouldBe(1080);
        outlook.In(2024).NetCashFlowEur.ShouldBe(1081.59);

        // Eleven years with three leap days leave 12,000 - 11 × 1,080 - 3 × 1.59 = 115 €. January and February
        // bring (100 + 120) × 0.30 + (150 + 330) × 0.08 - 120 × 59 / 365 = 85 €, and March about 91 € more.
        outlook.Lifetime.PaybackOn.ShouldBe(Day("2034-03-11"));

        // 20 × 1,080 + 5 × 1.59 - 12,000.
        outlook.Lifetime.NpvEur.ShouldBe(9607.95);
    }

    [Fact]
    public void The_fading_battery_gets_an_estimate_for_each_month()
    {
        var battery = FadingBattery();

        // Each evening of January 2023 delivers 8 kWh for a fall of 80 points: 8 / 0.8 = 10 kWh.
        var january = battery.Measurements[0];
        january.UsableKwh.ShouldBe(10);
        january.Source.ShouldBe(CapacitySource.StateOfCharge);
        january.Swings.ShouldBe(31);

        // 7.592 / 0.8 in June 2024, 5.968 / 0.8 in July and 5.848 / 0.8 in December.
        battery.Measurements.Count.ShouldBe(24);
        battery.Measurements[17].UsableKwh.ShouldBe(9.49);
        battery.Measurements[18].UsableKwh.ShouldBe(7.46);
        battery.Measurements[23].UsableKwh.ShouldBe(7.31);
    }

    [Fact]
    public void The_fading_battery_has_one_step_that_does_not_count_as_fade()
    {
        var battery = FadingBattery();

        // From June to July it loses 94.9 - 74.6 = 20.3 points. A step needs 8 + 10 / 12 = 8.8.
        var step = battery.Steps.ShouldHaveSingleItem();
        step.On.ShouldBe(Day("2024-06-30"));
        step.BeforeKwh.ShouldBe(9.48);
        step.AfterKwh.ShouldBe(7.47);

        // The readings fall by 12 × 0.03 / 10 = 3.6 points a year, and the ageing model's 2 pull that down a little.
        battery.FadePerYear.ShouldBe(0.035, 0.0005);
        battery.StateOfHealth.ShouldBe(0.73, 0.005);

        // Half its capacity is left after (73 - 50) / 3.5 = 6.6 more years.
        battery.EndOfLifeOn.ShouldBe(Day("2031-07-09"));
    }

    [Fact]
    public void The_small_cohort_is_published_in_rounded_rows()
    {
        var rows = SmallCohortTable();

        // 707 / 23 = 30.7 %, and 23 systems are shown as 20.
        rows.Single(row => row.Dimension == Dimension.All)
            .ShouldBe(Published(Dimension.All, "all", systems: 20, mean: 0.31, quartiles: [0.25, 0.30, 0.35]));

        // 345 / 12 = 28.75 %. The median lies halfway from 27 to 29 %.
        rows.Single(row => row.Group == "detached")
            .ShouldBe(
                Published(Dimension.BuildingType, "detached", systems: 10, mean: 0.29, quartiles: [0.25, 0.28, 0.31])
            );

        // Six terraced houses and five farms together: 362 / 11 = 32.9 %.
        rows.Single(row => row.Group == "other")
            .ShouldBe(
                Published(Dimension.BuildingType, "other", systems: 10, mean: 0.33, quartiles: [0.27, 0.33, 0.39])
            );
    }

    [Theory]
    [InlineData("terraced")] // Six systems.
    [InlineData("farm")] // Five.
    [InlineData("north")] // Three.
    [InlineData("west")] // Twenty, but all 23 less these would be the three in the north.
    public void The_small_cohort_suppresses_a_group_that_would_expose_a_few(string group)
    {
        var row = SmallCohortTable().Single(row => row.Group == group);

        row.IsSuppressed.ShouldBeTrue();
        row.Systems.ShouldBeNull();
    }

    private static House PlainHouse() => WithCsv(Registered("plain-house.json"), ExampleFile("plain-house.csv"));

    /// <summary>The outlook on the readings that docs/examples/fading-battery.awk writes.</summary>
    private static BatteryOutlook FadingBattery()
    {
        var csv = new StringBuilder();
        csv.AppendLine(
            "start,generationKwh,consumptionKwh,gridImportKwh,batteryChargeKwh,batteryDischargeKwh,stateOfCharge"
        );
        for (var start = At("2023-01-01"); start.Year < 2025; start = start.AddHours(1))
        {
            var values = FadingBatteryHour(start).Select(value => FormattableString.Invariant($"{value:G6}"));
            csv.AppendLine(FormattableString.Invariant($"{start:s}Z,{string.Join(',', values)}"));
        }

        var house = WithCsv(Registered("fading-battery.json"), Encoding.UTF8.GetBytes(csv.ToString()));
        return house.Outlook("2025-01-01").Battery.ShouldNotBeNull();
    }

    /// <returns>Generation, consumption, import, charge and discharge in kWh, and the state of charge.</returns>
    private static double[] FadingBatteryHour(DateTimeOffset start)
    {
        var months = (12 * (start.Year - 2023)) + start.Month - 1;
        var capacityKwh = 10 - (0.03 * months);
        if (start >= At("2024-07-01"))
        {
            capacityKwh -= 2;
        }

        var fifthKwh = 0.2 * capacityKwh;
        return start.Hour switch
        {
            >= 10 and < 14 => [5, 0, 0, fifthKwh / 0.9, 0, 0.2 * (start.Hour - 8)],
            >= 14 and < 18 => [0, 0, 0, 0, 0, 1],
            >= 18 and < 22 => [0, 2.5, 2.5 - fifthKwh, 0, fifthKwh, 0.2 * (22 - start.Hour)],
            _ => [0, 0, 0, 0, 0, 0.2],
        };
    }

    private static List<GroupRow> SmallCohortTable()
    {
        const double West = 51.46;
        const double North = 53;
        SystemYear[] systems =
        [
            .. Homes(BuildingType.Detached, West, [20, 22, 24, 25, 26, 27, 29, 30, 31, 32, 36, 43]),
            .. Homes(BuildingType.Terraced, West, [21, 23, 25, 29, 30, 33]),
            .. Homes(BuildingType.Farm, West, [34, 38]),
            .. Homes(BuildingType.Farm, North, [40, 42, 47]),
        ];

        var table = Tables.SelfConsumption(new Cohort(systems), filter: null);
        return [.. table.Where(row => row.Measure == Measure.SelfConsumptionShare)];
    }

    /// <summary>Homes with one total for 2023, in which each generates 10,000 kWh and consumes 8,000 kWh.</summary>
    private static IEnumerable<SystemYear> Homes(BuildingType type, double latitude, int[] selfConsumptionPercents)
    {
        var plain = House.Plain("2023-01-01");
        var spec = plain with { BuildingType = type, Site = plain.Site with { Latitude = latitude } };
        foreach (var percent in selfConsumptionPercents)
        {
            var selfConsumedKwh = 100 * percent;
            var csv =
                "start,end,generationKwh,gridImportKwh,gridExportKwh\n"
                + $"2023-01-01,2024-01-01,10000,{8000 - selfConsumedKwh},{10_000 - selfConsumedKwh}\n";

            var house = WithCsv(new House(spec), Encoding.UTF8.GetBytes(csv));
            yield return Sampling.Years(house.Project("2024-01-01")).Single();
        }
    }

    private static GroupRow Published(Dimension dimension, string group, int systems, double mean, double[] quartiles)
    {
        return new GroupRow(
            dimension,
            group,
            Measure.SelfConsumptionShare,
            IsSuppressed: false,
            systems,
            mean,
            P10: null,
            P25: quartiles[0],
            P50: quartiles[1],
            P75: quartiles[2],
            P90: null
        );
    }

    private static House Registered(string fileName) => new(TwinJson.Read<SystemSpec>(ExampleFile(fileName)));

    private static House WithCsv(House house, byte[] csv)
    {
        var file = MeterFile.Read(csv, house.Facts.Calendar);
        return house.With(file.Admit(At("2026-01-01"), house.Facts).Readings);
    }

    private static byte[] ExampleFile(string name) =>
        File.ReadAllBytes(Path.Join(Repository.Root, "docs/examples", name));
}
