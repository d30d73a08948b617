using System.Globalization;
using System.IO.Compression;
using System.Text;
using PvTwin.Formats.Meters;
using PvTwin.Model;

namespace PvTwin.Formats.Tests;

internal static class Files
{
    private const double AbsentTotal = -1;

    public static ImportReport Inspect(byte[] bytes, ImportOptions? options = null) =>
        MeterFile.Read(bytes, LocalCalendar.For(null), options).Admit(At("2026-12-21"), null).Report;

    /// <param name="text">A file's lines. A short sample may have | in place of each line break.</param>
    public static ImportReport Inspect(string text, ImportOptions? options = null) => Inspect(Bytes(text), options);

    public static InvalidInputException Refusal(string text) =>
        Should.Throw<InvalidInputException>(() => Inspect(text));

    /// <param name="kwh">
    /// The totals of generation, consumption, import, export, charge and discharge, with - for an absent channel.
    /// </param>
    public static void ShouldTotal(this ImportReport report, string kwh, string? name = null)
    {
        var found = report.TotalsKwh;
        double?[] totals =
        [
            found.Generation,
            found.Consumption,
            found.GridImport,
            found.GridExport,
            found.BatteryCharge,
            found.BatteryDischarge,
        ];
        var actual = totals.Select(total => total ?? AbsentTotal);
        var expected = kwh.Split(' ').Select(ParseTotal);

        actual.ShouldBe(expected, tolerance: 0.001, name);
    }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    /// <summary>A file with a column of times and one of values.</summary>
    public static string TimeSeries(string valueHeader, IEnumerable<string> rows) =>
        $"time,{valueHeader}|{string.Join('|', rows)}";

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private static double ParseTotal(string text) =>
        text == "-" ? AbsentTotal : double.Parse(text, CultureInfo.InvariantCulture);
}
