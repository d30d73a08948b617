using CsCheck;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

/// <summary>The plain house on its repeating day earns 3 × 0.30 + 9 × 0.10 = 1.80 € a day.</summary>
public sealed class OutlookTests
{
    private static TariffChanged Price(string on, decimal eurPerKwh) =>
        new() { EffectiveOn = Day(on), PriceEurPerKwh = eurPerKwh };

    [Fact]
    public void A_metered_year_is_priced_from_what_happened()
    {
        var year = House.Repeating().Outlook().In(2019);

        year.MeteredShare.ShouldBe(1);
        year.EnergyKwh.ShouldBe(new(4380, 4380, 3285, 3285, 0, 0, 1095));
        (year.SavingsEur, year.FeedInEur, year.NetCashFlowEur).ShouldBe((328.5, 328.5, 657 - 5950));
        (year.SelfSufficiency, year.SelfConsumptionShare).ShouldBe((0.25, 0.25));
    }

    [Fact]
    public void The_future_repeats_the_metered_year_and_is_marked_as_estimated()
    {
        var outlook = House.Repeating().Outlook();

        (outlook.In(2030).MeteredShare, outlook.In(2030).NetCashFlowEur).ShouldBe((0, 657));
        outlook.In(2040).FeedInEur.ShouldBe(0);

        // 5,950 € at 1.80 € a day take 3,305.6 days, which from 2019-01-01 is 2028-01-19.
        outlook.Lifetime.PaybackOn.ShouldBe(Day("2028-01-19"));

        // 9,131 days of savings to 2044-01-01 and 7,670 of feed-in to 2040-01-01, each at 0.90 €.
        outlook.Lifetime.NpvEur.ShouldBe(((9131 + 7670) * 0.9) - 5950, 0.01);
    }

    [Fact]
    public void Modules_age_and_prices_rise_from_the_year_after_today()
    {
        var aged = House
            .Repeating(
                House.Plain() with
                {
                    Assumptions = new() { PvDegradationPerYear = 0.01, Inflation = 0.03 },
                }
            )
            .Outlook();

        aged.In(2029).EnergyKwh.Generation.ShouldBeNear(4380 * Math.Pow(0.99, 10), 0.001);
        aged.In(2026).SavingsEur.ShouldBe(328.5);
        aged.In(2029).SavingsEur.ShouldBe(328.5 * 1.03 * 1.03 * 1.03, 0.01);
    }

    [Fact]
    public void A_late_tariff_reprices_from_its_day_and_leaves_earlier_savings()
    {
        var outlook = House.Repeating().With(Price("2020-07-01", 0.40m)).Outlook();

        outlook.In(2019).SavingsEur.ShouldBe(328.5);
        outlook.In(2020).SavingsEur.ShouldBe(3 * ((182 * 0.30) + (184 * 0.40)), 0.01);
    }

    [Fact]
    public void The_order_in_which_facts_are_told_changes_nothing()
    {
        OwnerEvent[] facts =
        [
            Price("2020-03-01", 0.35m),
            Price("2022-09-15", 0.48m),
            new BatteryInstalled
            {
                EffectiveOn = Day("2021-05-01"),
                UsableKwh = 5,
                GrossEur = 4000,
            },
            new BatteryCapacityMeasured { EffectiveOn = Day("2024-05-01"), UsableKwh = 4.4 },
            new ArrayAdded
            {
                EffectiveOn = Day("2023-04-01"),
                PeakKwp = 3,
                GrossEur = 3000,
            },
        ];
        var expected = facts.Aggregate(House.Repeating(), (house, fact) => house.With(fact)).Outlook().Years;

        Gen.Shuffle(facts)
            .ForAll(5, order =>
                order.Aggregate(House.Repeating(), (house, fact) => house.With(fact)).Outlook().Years.ShouldBe(expected)
            );
    }

    [Fact]
    public void AsOf_uses_nothing_from_its_own_day_on()
    {
        var outlook = House.Repeating().With(Price("2019-02-01", 0.90m)).Outlook("2019-02-01");

        (outlook.History.EnergyKwh.Generation, outlook.History.SavingsEur).ShouldBe((31 * 12, 27.9));
        outlook.In(2019).MeteredShare.ShouldBe(31 / 365.0, 1e-6);
        outlook.In(2020).SavingsEur.ShouldBe(0.30 * outlook.In(2020).EnergyKwh.SelfConsumed, 0.01);
    }

    [Fact]
    public void A_retracted_event_counts_for_no_date()
    {
        var house = House.Repeating().With(Price("2019-01-01", 0.90m));
        house.With(new EventRetracted { EffectiveOn = house.Today, EventVersion = house.Version });

        house.Outlook("2020-01-01").In(2019).SavingsEur.ShouldBe(328.5);
    }

    [Fact]
    public void Early_readings_count_once_the_date_is_corrected()
    {
        var house = House.Repeating(House.Plain("2019-07-01"));
        house.Outlook().In(2019).EnergyKwh.Generation.ShouldBe(184 * 12);
        house.Outlook().Warnings.ShouldContain(warning => warning.Contains("before commissioning"));

        house.With(new SystemCorrected { EffectiveOn = house.Today, CommissionedOn = Day("2019-01-01") });

        house.Outlook().In(2019).EnergyKwh.Generation.ShouldBe(4380);
    }

    [Fact]
    public void A_supposed_battery_is_replayed_on_the_metered_past()
    {
        var battery = new BatteryInstalled
        {
            EffectiveOn = Day("2019-01-01"),
            UsableKwh = 4,
            RoundTripEfficiency = 0.8,
            GrossEur = 2000,
        };

        // It fills once a day, taking 5 kWh to give 4 by midnight.
        var year = House.Repeating().Outlook(null, battery).In(2019);

        (year.EnergyKwh with { BatteryCharge = Math.Round(year.EnergyKwh.BatteryCharge, 1) }).ShouldBe(
            new(4380, 4380, 365 * 5, 365 * 4, 365 * 5, 365 * 4, 365 * 7)
        );
        year.InvestmentEur.ShouldBe(-7950);
    }

    [Fact]
    public void A_later_array_has_its_own_rate_and_end_and_leaves_earlier_years_alone()
    {
        var outlook = House
            .Repeating()
            .With(
                new ArrayAdded
                {
                    EffectiveOn = Day("2023-01-01"),
                    PeakKwp = 5,
                    GrossEur = 6000,
                }
            )
            .Outlook();

        // The statutory rate of 2023 for up to 10 kWp is 8.2 ct.
        outlook
            .FeedIn.Arrays.Select(array => (array.EurPerKwh, array.EndsOn))
            .ShouldBe([(0.10, Day("2039-12-31")), (0.082, Day("2043-12-31"))]);
        outlook.FeedIn.EurPerKwh.ShouldBe(0.094);
        (outlook.In(2022).EnergyKwh.Generation, Math.Round(outlook.In(2025).EnergyKwh.Generation, 1)).ShouldBe(
            (4380, 6570)
        );
    }

    [Fact]
    public void Standard_VAT_refunds_the_purchase_and_taxes_own_use()
    {
        var outlook = House.Repeating(House.Plain(regime: VatRegime.Standard)).Outlook();

        // 950 € of 5,950 € is VAT; so are 19/119 of the 328.50 € that own use would have cost.
        outlook.In(2019).VatEur.ShouldBe(950 - 52.45, 0.01);
        outlook.In(2021).VatEur.ShouldBe(-52.45, 0.01);
        outlook.In(2027).VatEur.ShouldBe(0);
    }

    [Fact]
    public void Income_tax_is_paid_the_year_after_and_ends_with_2021()
    {
        var outlook = House.Repeating(House.Plain() with { Tax = new TaxSpec { IncomeTaxRate = 0.4m } }).Outlook();

        // Feed-in 328.50 + a quarter of the production cost 297.50 − depreciation 297.50 = 105.375 of profit.
        outlook.In(2020).IncomeTaxEur.ShouldBe(-42.15, 0.01);
        outlook.In(2022).IncomeTaxEur.ShouldBe(-42.15, 0.01);
        outlook.In(2023).IncomeTaxEur.ShouldBe(0);
    }

    [Fact]
    public void Years_and_NPV_come_from_the_ledger_alone()
    {
        var house = House.Repeating(
            House.Plain(regime: VatRegime.Standard) with
            {
                Assumptions = null,
                OperatingCostEurPerYear = 90,
            }
        );
        var outlook = house.Outlook();
        var ledger = house.Ledger();

        // Counting days, not twelfths of a year, moves the sums by less than a euro.
        double ValueAt(double realRate) =>
            ledger.Sum(line =>
                line.AmountEur
                / Math.Pow(
                    (1 + realRate) * 1.02,
                    line.On == Day("2019-01-01") ? 0 : (line.On.DayNumber + 1 - Day("2019-01-01").DayNumber) / 365.25
                )
            );

        outlook.Years.Sum(year => year.NetCashFlowEur).ShouldBe(ledger.Sum(line => line.AmountEur), 0.1);
        outlook.Lifetime.NpvEur.ShouldBe(ValueAt(0.02), 1);
        ValueAt(outlook.Lifetime.RealIrr!.Value).ShouldBe(0, 1);
    }

    [Fact]
    public void A_system_that_never_earns_has_no_payback_and_no_IRR()
    {
        var life = House.Repeating(House.Plain() with { OperatingCostEurPerYear = 5000 }).Outlook().Lifetime;

        (life.PaybackOn, life.PaybackYears, life.RealIrr).ShouldBe((null, null, null));
    }
}
