using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

public sealed class VatSwitchTests
{
    private static House InRb(
        string firstUse,
        decimal inputTaxEur,
        bool roofIntegrated = false,
        int? waiverFrom = null
    ) =>
        new(
            House.Plain(firstUse) with
            {
                Arrays = [new ArraySpec { PeakKwp = 10, RoofIntegrated = roofIntegrated }],
                Investment = new Investment { PvGrossEur = inputTaxEur / 0.19m * 1.19m },
                Tax = new TaxSpec { VatRegime = VatRegime.Standard, WaiverFromYear = waiverFrom },
            }
        );

    /// <summary>
    /// The clawback is a 60th of the input tax for each month left, or a 120th if roof-integrated (§ 15a UStG).
    /// </summary>
    [Theory]
    [InlineData("2019-01-01", 2850, false, null, 2024, 0, 2024)]
    [InlineData("2019-01-10", 2850, false, null, 2024, 0, 2024)]
    [InlineData("2019-01-20", 2850, false, null, 2024, 47.50, 2025)]
    [InlineData("2019-07-01", 2850, false, null, 2024, 285, 2025)]
    [InlineData("2019-07-20", 2850, false, null, 2024, 332.50, 2025)]
    [InlineData("2019-12-31", 2850, false, null, 2024, 570, 2025)]
    [InlineData("2019-07-01", 2850, true, null, 2024, 1567.50, 2030)]
    [InlineData("2019-07-01", 950, false, null, 2024, 0, 2024)]
    [InlineData("2019-07-01", 1045, false, null, 2024, 104.50, 2025)]
    [InlineData("2019-03-01", 2850, false, 2018, 2023, 665, 2025)]
    [InlineData("2021-09-01", 4750, false, null, 2026, 633.33, 2027)]
    [InlineData("2022-06-10", 3800, false, null, 2027, 316.67, 2028)]
    [InlineData("2008-08-01", 5700, true, null, 2013, 3182.50, 2019)]
    public void Both_dates_and_the_clawback_between_them(
        string firstUse,
        int inputTaxEur,
        bool roofIntegrated,
        int? waiverFrom,
        int earliest,
        double clawbackEur,
        int free
    )
    {
        var vat = InRb(firstUse, inputTaxEur, roofIntegrated, waiverFrom).Outlook().VatSwitch!;

        (vat.EarliestOn, vat.ClawbackEur, vat.ClawbackFreeOn).ShouldBe(
            (new(earliest, 1, 1), clawbackEur, new(free, 1, 1))
        );
    }

    /// <summary>
    /// Another year in Rb costs 52.45 € of VAT on own use, which is more than 47.50 € of clawback and less than 285 €.
    /// </summary>
    [Theory]
    [InlineData("2019-01-20", "2024-01-01")]
    [InlineData("2019-07-01", "2025-01-01")]
    public void The_day_without_clawback_is_not_always_the_best(string firstUse, string best)
    {
        var vat = InRb(firstUse, 2850).With(House.SameDays("2019-07-01", 366)).Outlook("2022-01-01").VatSwitch!;

        (vat.RecommendedOn, vat.DeclareBy).ShouldBe((Day(best), Day(best).AddDays(-1)));
    }

    [Fact]
    public void A_recorded_switch_pays_the_clawback_year_by_year_and_ends_the_advice()
    {
        var outlook = InRb("2019-07-01", 2850, roofIntegrated: true)
            .With(new VatRegimeChanged { EffectiveOn = Day("2024-01-01"), VatRegime = VatRegime.SmallBusiness })
            .Outlook();

        Enumerable
            .Range(2024, 7)
            .Select(year => outlook.In(year).VatEur)
            .ShouldBe([-285, -285, -285, -285, -285, -142.5, 0]);
        outlook.VatSwitch.ShouldBeNull();
    }

    [Fact]
    public void A_withdrawal_frees_the_switch_of_its_clawback()
    {
        var vat = InRb("2021-09-01", 4750)
            .With(new SystemWithdrawn { EffectiveOn = Day("2023-03-01") })
            .Outlook("2025-01-01")
            .VatSwitch!;

        (vat.EarliestOn, vat.ClawbackEur, vat.ClawbackFreeOn, vat.RecommendedOn).ShouldBe(
            (Day("2026-01-01"), 0, Day("2026-01-01"), Day("2026-01-01"))
        );
    }

    [Fact]
    public void With_a_battery_the_advice_is_to_withdraw_and_without_Kur_that_is_all()
    {
        var house = InRb("2021-09-01", 4750)
            .With(House.SameDays("2021-09-01", 365))
            .With(
                new BatteryInstalled
                {
                    EffectiveOn = Day("2023-01-01"),
                    UsableKwh = 3,
                    GrossEur = 2000,
                }
            );
        var free = house.Outlook("2024-01-01").VatSwitch!;
        var bound = house
            .With(
                new SystemCorrected
                {
                    EffectiveOn = house.Today,
                    Tax = new() { SmallBusinessPossible = false },
                }
            )
            .Outlook("2024-01-01")
            .VatSwitch!;

        (free.RecommendedWithdrawalOn, free.RecommendedOn, free.RecommendedClawbackEur, free.ClawbackEur).ShouldBe(
            (Day("2024-01-01"), Day("2026-01-01"), 0, 633.33)
        );
        bound
            .Choices.Select(choice => (choice.SwitchOn, choice.WithdrawOn, choice.IsRecommended))
            .ShouldBe([(null, null, false), (null, Day("2024-01-01"), true)]);
    }

    /// <summary>
    /// Kur is free from the next 1 January, so a withdrawal spares only the VAT on own use until then: some 15 to 30
    /// cents a day.
    /// </summary>
    [Theory]
    [InlineData("2025-03-01", true)]
    [InlineData("2025-12-01", false)]
    public void A_withdrawal_is_not_advised_for_a_few_euros(string asOf, bool isAdvised)
    {
        var vat = InRb("2019-01-01", 2850)
            .With(House.SameDays("2019-01-01", 365))
            .With(
                new BatteryInstalled
                {
                    EffectiveOn = Day("2023-01-01"),
                    UsableKwh = 3,
                    GrossEur = 2000,
                }
            )
            .Outlook(asOf)
            .VatSwitch!;

        vat.Choices.ShouldContain(choice => choice.WithdrawOn == Day(asOf));
        (vat.RecommendedWithdrawalOn is not null, vat.RecommendedOn).ShouldBe((isAdvised, Day("2026-01-01")));
    }

    /// <summary>The switch was free from 2024-01-01. The 1,085 days since have each cost 19/119 of 0.90 €.</summary>
    [Fact]
    public void An_overdue_switch_shows_what_waiting_has_cost() =>
        InRb("2019-01-01", 2850)
            .With(House.SameDays("2019-01-01", 365))
            .Outlook()
            .VatSwitch!.WaitingCostEur.ShouldBe(155.91);

    [Theory]
    [InlineData("2023-01-01", "five calendar years")]
    [InlineData("2024-06-01", "1 January")]
    public void A_switch_that_the_law_forbids_is_refused(string on, string reason) =>
        Should
            .Throw<InvalidInputException>(() =>
                InRb("2019-07-01", 2850)
                    .With(new VatRegimeChanged { EffectiveOn = Day(on), VatRegime = VatRegime.SmallBusiness })
            )
            .Message.ShouldContain(reason);
}
