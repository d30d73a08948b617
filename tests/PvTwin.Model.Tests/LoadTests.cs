using PvTwin.Model.Loads;
using PvTwin.Model.Solar;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

public sealed class LoadTests
{
    [Fact]
    public void Generated_loads_are_seeded_spiky_and_follow_their_users()
    {
        var clock = new LocalYear(LocalCalendar.For("UTC"));
        float[] Year(LoadProfile profile, Holiday holiday = Holiday.None, ulong seed = 1) =>
            SyntheticLoad.Year(profile, holiday, Devices.Mixed, clock, seed);
        static double Share(float[] year, Func<int, bool> within) =>
            year.Where((_, slot) => within(slot)).Sum() / year.Sum();

        Year(LoadProfile.WorkingFamily).ShouldBe(Year(LoadProfile.WorkingFamily));
        Year(LoadProfile.WorkingFamily).ShouldNotBe(Year(LoadProfile.WorkingFamily, seed: 2));
        (Year(LoadProfile.RetiredCouple).Max() / Year(LoadProfile.RetiredCouple).Average()).ShouldBeGreaterThan(10);
        Share(Year(LoadProfile.FamilyAtHome, Holiday.July), slot => slot / 96 is >= 186 and < 206)
            .ShouldBeLessThan(0.3 * 20 / 365);
        Share(Year(LoadProfile.Office), slot => slot / 96 % 7 >= 5).ShouldBeLessThan(0.16);
        Share(Year(LoadProfile.School), slot => slot / 96 is >= 90 and < 273).ShouldBeLessThan(0.47);
        Share(LargeConsumers.Year(ConsumerKind.HeatPump, 4000, SyntheticWeather.Year(51, 7), clock), slot =>
                slot / 96 is >= 90 and < 273
            )
            .ShouldBeLessThan(0.3);
    }

    [Fact]
    public void A_heat_pump_and_a_car_add_their_energy_from_their_day_on()
    {
        var outlook = new House(
            House.Plain() with
            {
                Load = new LoadSpec { HeatPumpKwhPerYear = 3000 },
                AnnualConsumptionKwh = 4000,
            }
        )
            .With(
                new ConsumerAdded
                {
                    EffectiveOn = Day("2022-01-01"),
                    Kind = ConsumerKind.Car,
                    KwhPerYear = 2000,
                }
            )
            .Outlook();

        outlook.In(2021).EnergyKwh.Consumption.ShouldBe(7000, 0.1);
        outlook.In(2022).EnergyKwh.Consumption.ShouldBe(9000, 0.1);
    }
}
