using CsCheck;
using PvTwin.Formats.Market;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;

namespace PvTwin.Model.Tests;

public sealed class PlanAndActualTests
{
    private static House Sampled(SystemSpec spec, SystemSpec real, string to) =>
        new House(spec).With(
            SampleReadings.For(SystemFacts.Of(real), BundledMarketData.Value, spec.CommissionedOn, Day(to), 1)
        );

    private static double[] Causes(Deviation of) =>
        [of.YieldEur, of.ConsumptionEur, of.PricesEur, of.BatteryEur, of.CostsEur, of.RulesEur];

    [Fact]
    public void A_life_that_goes_to_plan_has_nothing_to_explain_and_each_event_falls_to_its_cause()
    {
        var house = new House(
            House.Plain(regime: VatRegime.Standard) with
            {
                Assumptions = House.Plain().Assumptions! with { FollowsVatAdvice = false },
            }
        );
        PlanAndActual Compare() => PlanAndActual.Of(house.Project("2025-01-01"));
        Causes(Compare().Npv).ShouldAllBe(eur => Math.Abs(eur) < 0.05);

        house.With(
            new CostIncurred
            {
                EffectiveOn = Day("2021-03-01"),
                Name = "Repair",
                GrossEur = 400,
                VatRate = 0,
            }
        );
        Compare().SoFar.CostsEur.ShouldBe(-400);
        house.With(new VatRegimeChanged { EffectiveOn = Day("2024-01-01"), VatRegime = VatRegime.SmallBusiness });
        var year = house.Outlook("2025-01-01").In(2024);
        Compare().SoFar.RulesEur.ShouldBe(year.SavingsEur * 19 / 119, 0.02);
        house.With(new TariffChanged { EffectiveOn = Day("2024-01-01"), PriceEurPerKwh = 0.40m });
        Compare().SoFar.PricesEur.ShouldBe(year.EnergyKwh.SelfConsumed * 0.10 * 100 / 119, 0.02);
        house.With(
            new BatteryInstalled
            {
                EffectiveOn = Day("2024-12-31"),
                UsableKwh = 5,
                GrossEur = 3000,
            }
        );
        Compare().SoFar.BatteryEur.ShouldBe(-3000, 2);
    }

    [Theory]
    [InlineData(8, 4000, 6, 0)]
    [InlineData(10, 2500, 6, 1)]
    [InlineData(10, 4000, 3, 3)]
    public void Readings_are_put_down_to_what_really_differs(
        double peakKwp,
        double consumptionKwh,
        double usableKwh,
        int cause
    )
    {
        var planned = House.Plain() with
        {
            AnnualConsumptionKwh = 4000,
            Battery = new BatterySpec { UsableKwh = 6, PowerKw = 3 },
        };
        var real = planned with
        {
            Arrays = [new ArraySpec { PeakKwp = peakKwp }],
            AnnualConsumptionKwh = consumptionKwh,
            Battery = new BatterySpec { UsableKwh = usableKwh, PowerKw = 3 },
        };

        var npv = PlanAndActual.Of(Sampled(planned, real, "2021-01-01").Project("2021-01-01")).Npv;

        Causes(npv)[cause].ShouldBeNear(npv.ActualEur - npv.PlanEur, 0.25);
    }

    [Fact]
    public void The_causes_sum_to_the_difference_between_the_two_outlooks() =>
        Gen.Select(Gen.Int[2004, 2019], Gen.Int[1, 2800], Gen.Double[0.2, 0.5], Gen.Bool)
            .ForAll(6, made =>
            {
                var (year, days, price, isStandard) = made;
                var on = Day("2019-02-01").AddDays(days);
                var start = $"{year}-01-01";
                var regime = isStandard ? VatRegime.Standard : VatRegime.SmallBusiness;
                var house = House
                    .Repeating(
                        House.Plain(start, regime) with
                        {
                            Assumptions = null,
                            OperatingCostEurPerYear = 150,
                        },
                        days: 60
                    )
                    .With(new TariffChanged { EffectiveOn = on, PriceEurPerKwh = (decimal)price })
                    .With(
                        new ArrayAdded
                        {
                            EffectiveOn = on,
                            PeakKwp = 3,
                            GrossEur = 4000,
                        }
                    )
                    .With(
                        new BatteryInstalled
                        {
                            EffectiveOn = on,
                            UsableKwh = 5,
                            GrossEur = 3000,
                        }
                    );

                var compared = PlanAndActual.Of(house.Project());
                var outlook = house.Outlook();

                (compared.Plan, compared.Actual).ShouldBe((house.Outlook(start).Lifetime, outlook.Lifetime));
                Causes(compared.Npv).Sum().ShouldBe(compared.Actual.NpvEur - compared.Plan.NpvEur, 1e-6);
                Causes(compared.SoFar).Sum().ShouldBe(compared.SoFar.ActualEur - compared.SoFar.PlanEur, 1e-6);
                compared.SoFar.ActualEur.ShouldBe(outlook.History.NetCashFlowEur, 0.011);
            });
}
