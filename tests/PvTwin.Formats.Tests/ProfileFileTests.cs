using System.Text;
using PvTwin.Formats.Profiles;
using PvTwin.Model;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

public sealed class ProfileFileTests
{
    private static readonly LocalCalendar Berlin = LocalCalendar.For(null);

    private static byte[] Real(string path) => File.ReadAllBytes(Repository.RealFile(path));

    [Theory]
    [InlineData("pvgis-csv", 438)]
    [InlineData("pvgis-json", 438)]
    [InlineData("epw", 438)]
    [InlineData("dwd", 438)]
    [InlineData("pvgis-hourly", (245 * 1.2) + (120 * 0.4))]
    public void Each_weather_layout_puts_the_same_light_at_the_same_time(string layout, double kwhPerM2)
    {
        var hours = WeatherFile.Read(WeatherSamples.Of(layout), default).Hours;

        (hours.GlobalWPerM2.Sum() / 1000).ShouldBeNear(kwhPerM2, 0.001);
        (hours.FirstMinute + (60 * hours.GlobalWPerM2.TakeWhile(value => value == 0).Count())).ShouldBe((10 * 60) + 30);
        (hours.TemperatureC[0], hours.WindMPerS[0]).ShouldBe((9.5, 3));
    }

    [Theory]
    [InlineData("pvgis-tmy-45N-8E.json", "pvgis-tmy-45N-8E.epw")]
    [InlineData("pvgis-hourly-aachen-2020-20kWp-42deg.csv", "pvgis-hourly-aachen-2020-20kWp-42deg.json")]
    public void Two_formats_of_one_PVGIS_year_agree(string first, string second)
    {
        var (a, b) = (
            WeatherFile.Read(Real("weather/" + first), default).Hours,
            WeatherFile.Read(Real("weather/" + second), default).Hours
        );

        a.FirstMinute.ShouldBe(b.FirstMinute);
        a.GlobalWPerM2.ShouldBe(b.GlobalWPerM2, tolerance: 0.11);
    }

    [Theory]
    [InlineData("20180601:1100,9.5,80,300", "20180601:1100,9.5,80,9999", "out of range")]
    [InlineData("20180601:1100", "20180601:1000", "Month 6")]
    [InlineData("20180601:1100", "20180631:1100", "does not exist")]
    [InlineData("time(UTC)", "when", "no weather file")]
    public void A_damaged_weather_file_is_refused(string sound, string damaged, string cause) =>
        Should
            .Throw<InvalidInputException>(() =>
                WeatherFile.Read(
                    Bytes(Encoding.UTF8.GetString(WeatherSamples.Of("pvgis-csv")).Replace(sound, damaged)),
                    default
                )
            )
            .Message.ShouldContain(cause);

    [Fact]
    public void A_standard_profile_follows_the_kind_of_day_and_asks_whether_it_is_dynamised()
    {
        var file = Bytes(
            "[kWh]"
                + string.Concat(Enumerable.Repeat(",SA,FT,WT", 12))
                + string.Concat(
                    Enumerable
                        .Range(0, 96)
                        .Select(slot =>
                            $"|{slot / 4:00}:{slot % 4 * 15:00}-" + string.Concat(Enumerable.Repeat(",2.5,3.5,1.5", 12))
                        )
                )
        );

        // New Year's Day, a Tuesday, a Saturday and a Sunday. On day 1 the factor is 1.242.
        LoadProfileFile
            .Read(file, Berlin, default, false)
            .ConsumptionKwh.Where((_, slot) => slot is 0 or 96 or 5 * 96 or 6 * 96)
            .ShouldBe([3.5, 1.5, 2.5, 3.5]);
        LoadProfileFile.Read(file, Berlin, default, true).ConsumptionKwh[0].ShouldBe(3.5 * 1.242, 0.001);
        Should
            .Throw<InvalidInputException>(() => LoadProfileFile.Read(file, Berlin, default, null))
            .Field.ShouldBe("dynamised");
    }

    [Theory]
    [InlineData("bdew-h25.csv", true)]
    [InlineData("bdew-g25.csv", false)]
    public void BDEWs_profiles_sum_to_their_million_kWh(string name, bool isDynamised) =>
        LoadProfileFile
            .Read(Real("market/" + name), Berlin, default, isDynamised)
            .ConsumptionKwh.Sum()
            .ShouldBeNear(1e6, 0.01);

    [Fact]
    public void A_meter_file_becomes_a_profile_if_it_covers_a_year()
    {
        static byte[] Days(int count) =>
            Bytes(
                "start,consumptionKwh"
                    + string.Concat(
                        Enumerable.Range(0, 24 * count).Select(hour => $"|{At("2023-01-01").AddHours(hour):O},0.4")
                    )
            );

        LoadProfileFile.Read(Days(340), Berlin, default, null).ConsumptionKwh.Sum().ShouldBe(8760 * 0.4, 0.01);
        Should
            .Throw<InvalidInputException>(() => LoadProfileFile.Read(Days(100), Berlin, default, null))
            .Message.ShouldContain("27 %");
    }
}
