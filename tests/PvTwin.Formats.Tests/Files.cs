using System.Globalization;
using System.IO.Compression;
using System.Text;
using PvTwin.Formats.Meters;
using PvTwin.Model;

namespace PvTwin.Formats.Tests;

internal static class Files
{
    public static ImportReport Inspect(byte[] bytes, ImportOptions? options = null) =>
        MeterFile.Read(bytes, LocalCalendar.For(null), options).Admit(At("2026-12-21"), null).Report;

    /// <param name="text">With | for a line's end.</param>
    public static ImportReport Inspect(string text, ImportOptions? options = null) => Inspect(Bytes(text), options);

    public static InvalidInputException Refusal(string text) =>
        Should.Throw<InvalidInputException>(() => Inspect(text));

    /// <param name="kwh">The six totals, with - for a channel that is absent.</param>
    public static void ShouldTotal(this ImportReport report, string kwh, string? name = null)
    {
        var found = report.TotalsKwh;
        new[]
        {
            found.Generation,
            found.Consumption,
            found.GridImport,
            found.GridExport,
            found.BatteryCharge,
            found.BatteryDischarge,
        }
            .Select(total => total ?? -1)
            .ShouldBe(
                kwh.Split(' ').Select(total => total == "-" ? -1 : double.Parse(total, CultureInfo.InvariantCulture)),
                0.001,
                name
            );
    }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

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
}
