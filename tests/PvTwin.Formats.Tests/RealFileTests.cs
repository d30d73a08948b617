using PvTwin.Formats.Meters;
using PvTwin.Model.Metering;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

/// <summary>
/// The expected totals were summed from the files by a separate, model-written script. They are in the order of the
/// channels.
/// </summary>
public sealed class RealFileTests
{
    [Theory]
    [InlineData("aargau-plant-a.csv", "62437.518 35377.189 20507.222 47567.551 - -")]
    [InlineData("e3dc-15min-excerpt.csv", "4.069 11.6483 0.2018 0.8105 0.356 9.487")]
    [InlineData("e3dc-monthly-2021.csv", "3989.92 2699.55 952.26 1864.06 1142.65 1063.9")]
    [InlineData("e3dc-monthly-2022.csv", "13032.609 6039.749 1329.933 7195.413 2945.152 2731.465")]
    [InlineData("e3dc-monthly-2023.csv", "11730.642 8003.759 2082.772 4741.11 3027.458 2830.91")]
    [InlineData("e3dc-monthly-2024.csv", "10279.341 8532.327 2374.687 3060.725 3205.137 3013.183")]
    [InlineData("e3dc-monthly-2025.csv", "12364.297 10329.838 3409.196 4309.221 3627.409 3462.078")]
    [InlineData("enphase-hourly.csv", "10254.891 10014.152 5770.718 6011.457 - -")]
    [InlineData("grid-mscons.edi", "- - 680.282 - - -")]
    [InlineData("grid-tinetz.csv", "- - 194.86 - - -", Channel.GridImport)]
    [InlineData("grid-vorarlberg.csv", "- - 9.472 - - -", Channel.GridImport)]
    [InlineData("grid-wiener-netze-export.csv", "- - - 692.337 - -")]
    [InlineData("home-assistant-history.csv", "- - - 3862.0222 - -")]
    [InlineData("konstanz-house3.csv", "13673.661 - 5777.76 9388.804 - -")]
    [InlineData("konstanz-house4.csv", "24576.444 - 10247.034 19070.75 - -")]
    [InlineData("shelly-3em-phase-a.csv", "- - 1770.3316 0 - -")]
    [InlineData("sma-sunny-explorer.zip", "36.596 - - - - -")]
    [InlineData("sma-webui-daily.csv", "41862.617 - - - - -")]
    [InlineData("solaredge-daily.csv", "445.221 - 365.738 57.287 - -")]
    [InlineData("solarman-daily.xlsx", "734 246.83 101.93 838.7 322.4 304")]
    [InlineData("sungrow-day.csv", "6.8803 5.8057 1.7587 0 5.0607 2.2275")]
    [InlineData("sungrow-month.csv", "1470.3 556.6 191.4 1105.1 - -")]
    [InlineData("tesla-2020-2025-daily.zip", "58341 54713 16332.8 16527.8 - 17172")]
    [InlineData("tesla-2022-5min.zip", "12472.5583 11214.9917 2980.5 3457.4917 4357.7583 3573.4583")]
    public void A_real_file_gives_its_totals(string name, string kwh, Channel? channel = null) =>
        Inspect(MeterExport(name), new ImportOptions { Channel = channel }).ShouldTotal(kwh);

    /// <summary>
    /// The script's trapezoids end at the last sample. Here each sample holds for its interval, the last one too.
    /// </summary>
    [Theory]
    [InlineData("senec-crcrlf.csv", 0.0755, 19, null)]
    [InlineData("senec-week-11-2022.csv", 0.151, 8, null)]
    [InlineData("senec-week-32-2022-kwh.csv", 0.071, 3, "power even where")]
    [InlineData("senec-week-39-2022.csv", 1.2462, 21, null)]
    [InlineData("senec-week-12-2022.csv", 1.6471, 20, "balance is off")]
    public void A_SENEC_excerpt_is_near_the_trapezoid_rule(
        string name,
        double consumptionKwh,
        int samples,
        string? warning
    )
    {
        var report = Inspect(MeterExport(name));

        var withLastSampleKwh = consumptionKwh * samples / (samples - 1);
        report.TotalsKwh.Consumption!.Value.ShouldBe(withLastSampleKwh, tolerance: 0.06 * consumptionKwh);
        report.Warnings.ShouldContain(given => given.Contains(warning ?? "Akku Spannung"));
    }

    private static byte[] MeterExport(string name) => File.ReadAllBytes(Repository.RealFile("meters/" + name));
}
