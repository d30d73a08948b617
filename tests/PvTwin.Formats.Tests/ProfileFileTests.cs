using System.Text;
using PvTwin.Formats.Profiles;
using PvTwin.Model;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

public sealed class ProfileFileTests
{
    private const int SlotsPerDay = 96;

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

        var yearKwhPerM2 = hours.GlobalWPerM2.Sum() / 1000;
        var darkHours = hours.GlobalWPerM2.TakeWhile(value => value == 0).Count();
        var firstLitMinute = hours.FirstMinute + (60 * darkHours);
        yearKwhPerM2.ShouldBeNear(kwhPerM2, 0.001);
        firstLitMinute.ShouldBe((10 * 60) + 30);
        hours.TemperatureC[0].ShouldBe(9.5);
        hours.WindMPerS[0].ShouldBe(3);
    }

    [Theory]
    [InlineData("pvgis-tmy-45N-8E.json", "pvgis-tmy-45N-8E.epw")]
    [InlineData("pvgis-hourly-aachen-2020-20kWp-42deg.csv", "pvgis-hourly-aachen-2020-20kWp-42deg.json")]
    public void Two_formats_of_one_PVGIS_year_agree(string firstName, string secondName)
    {
        var first = WeatherFile.Read(Real("weather/" + firstName), default).Hours;
        var second = WeatherFile.Read(Real("weather/" + secondName), default).Hours;

        first.FirstMinute.ShouldBe(second.FirstMinute);
        first.GlobalWPerM2.ShouldBe(second.GlobalWPerM2, tolerance: 0.11);
    }

    [Theory]
    [InlineData("20180601:1100,9.5,80,300", "20180601:1100,9.5,80,9999", "out of range")]
    [InlineData("20180601:1100", "20180601:1000", "Month 6")]
    [InlineData("20180601:1100", "20180631:1100", "does not exist")]
    [InlineData("time(UTC)", "when", "no weather file")]
    public void A_damaged_weather_file_is_refused(string sound, string damaged, string cause)
    {
        var soundText = Encoding.UTF8.GetString(WeatherSamples.Of("pvgis-csv"));
        var damagedFile = Bytes(soundText.Replace(sound, damaged));

        var error = Should.Throw<InvalidInputException>(() => WeatherFile.Read(damagedFile, default));

        error.Message.ShouldContain(cause);
    }

    [Fact]
    public void A_standard_profile_follows_the_kind_of_day_and_asks_whether_it_is_dynamised()
    {
        var file = StandardProfile();

        var plainKwh = LoadProfileFile.Read(file, Berlin, default, false).ConsumptionKwh;
        var dynamisedKwh = LoadProfileFile.Read(file, Berlin, default, true).ConsumptionKwh;
        var error = Should.Throw<InvalidInputException>(() => LoadProfileFile.Read(file, Berlin, default, null));

        // New Year's Day, a Tuesday, a Saturday and a Sunday.
        int[] days = [0, 1, 5, 6];
        days.Select(day => plainKwh[day * SlotsPerDay]).ShouldBe([3.5, 1.5, 2.5, 3.5]);

        // On the first day, the dynamisation factor is 1.242.
        dynamisedKwh[0].ShouldBe(3.5 * 1.242, 0.001);
        error.Field.ShouldBe("dynamised");
    }

    [Theory]
    [InlineData("bdew-h25.csv", true)]
    [InlineData("bdew-g25.csv", false)]
    public void BDEWs_profiles_sum_to_their_million_kWh(string name, bool isDynamised)
    {
        var profile = LoadProfileFile.Read(Real("market/" + name), Berlin, default, isDynamised);

        profile.ConsumptionKwh.Sum().ShouldBeNear(1e6, 0.01);
    }

    [Fact]
    public void A_meter_file_becomes_a_profile_if_it_covers_a_year()
    {
        var mostOfAYear = HourlyConsumption(days: 340);
        var tooShort = HourlyConsumption(days: 100);

        var profile = LoadProfileFile.Read(mostOfAYear, Berlin, default, null);
        var error = Should.Throw<InvalidInputException>(() => LoadProfileFile.Read(tooShort, Berlin, default, null));

        profile.ConsumptionKwh.Sum().ShouldBe(8760 * 0.4, 0.01);
        error.Message.ShouldContain("27 %");
    }

    /// <summary>BDEW's layout: for each month, a column for Saturdays, Sundays and holidays, and workdays.</summary>
    private static byte[] StandardProfile()
    {
        var header = "[kWh]" + ForEachMonth(",SA,FT,WT");
        var starts = Enumerable.Range(0, SlotsPerDay).Select(slot => $"{slot / 4:00}:{slot % 4 * 15:00}");
        var rows = starts.Select(start => $"{start}-{ForEachMonth(",2.5,3.5,1.5")}");
        return Bytes(string.Join('|', rows.Prepend(header)));
    }

    private static string ForEachMonth(string cells) => string.Concat(Enumerable.Repeat(cells, 12));

    private static byte[] HourlyConsumption(int days)
    {
        var rows = Enumerable.Range(0, 24 * days).Select(hour => $"{At("2023-01-01").AddHours(hour):O},0.4");
        return Bytes(string.Join('|', rows.Prepend("start,consumptionKwh")));
    }
}
