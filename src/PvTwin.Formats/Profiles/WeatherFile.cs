using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>Reads PVGIS's typical and hourly years as CSV or JSON, EnergyPlus weather, and DWD's test reference years.</summary>
public static partial class WeatherFile
{
    /// <exception cref="InvalidInputException">It is none of these, or not a whole year.</exception>
    public static WeatherRecorded Read(byte[] bytes, DateOnly today)
    {
        var text = TextDecoding.Decode(bytes)?.TrimStart() ?? "";
        var weather = (
            text.StartsWith('{')
                ? PvgisFile.FromJson(text)
                : PvgisFile.FromCsv(text) ?? Epw(text) ?? TestReferenceYear(text)
        )
            ?? throw InvalidInputException.ForLine(
                1,
                "this is no weather file. PvTwin reads PVGIS as CSV or JSON, EPW, and DWD's test reference years."
            );
        return weather with { EffectiveOn = today };
    }

    /// <returns>NaN if the text is none.</returns>
    internal static double Number(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : double.NaN;

    internal static double? Known(double value) => double.IsNaN(value) ? null : value;

    /// <summary>Hours run from 1 to 24 and end at their number, in the zone of the first line.</summary>
    private static WeatherRecorded? Epw(string text)
    {
        if (NamedTable.Find(text, names => names is ["location", _, _, _, _, _, _, _, _, ..]) is not { } table)
        {
            return null;
        }

        // PVGIS writes UTC whatever zone its first line names, and says in a comment which moment its irradiance is for.
        var (place, offset) = (table.Header, PvgisOffset().Match(text));
        var firstMinute = offset.Success ? 60 * (1 + Number(offset.Groups[1].Value)) : 30 - (60 * Number(place[8]));
        var hours = table
            .Rows.Where(row => row[0] is [>= '0' and <= '9', ..])
            .Select(row => new WeatherHour(
                row,
                0,
                Whole(row[1]),
                Whole(row[2]),
                Whole(row[3]) - 1,
                Number(row[13]),
                Number(row[15]),
                Number(row[6]),
                Number(row[21])
            ));
        return new WeatherRecorded
        {
            EffectiveOn = default,
            Source = "EnergyPlus weather file",
            Latitude = Known(Number(place[6])),
            Longitude = Known(Number(place[7])),
            Hours = WeatherHours.Typical(
                hours,
                Math.Abs(firstMinute) <= 1440
                    ? (int)Math.Round(firstMinute)
                    : throw place.Fault("the time zone is no number of hours.")
            ),
        };
    }

    /// <summary>Hours run from 1 to 24 and end at their number, in Central European Time. B and D are beam and diffuse on the horizontal.</summary>
    private static WeatherRecorded? TestReferenceYear(string text)
    {
        var rows = text.ReplaceLineEndings("\n")
            .Split('\n')
            .Select(
                (line, index) =>
                    new Row(
                        null,
                        index + 1,
                        line.Split(
                            [' ', '\u00A0', '\t', ';'],
                            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                        )
                    )
            );
        string[] names = ["MM", "DD", "HH", "B", "D", "t", "WG"];
        if (rows.Take(100).FirstOrDefault(row => !names.Except(row.Cells).Any()) is not { } header)
        {
            return null;
        }

        var at = Array.ConvertAll(names, name => Array.IndexOf(header.Cells, name));
        var hours = rows.Skip(header.Line)
            .Where(row => row[0] is not ("" or "***"))
            .Select(row =>
                row.Cells.Length == header.Cells.Length
                    ? new WeatherHour(
                        row,
                        0,
                        Whole(row[at[0]]),
                        Whole(row[at[1]]),
                        Whole(row[at[2]]) - 1,
                        Number(row[at[3]]) + Number(row[at[4]]),
                        Number(row[at[4]]),
                        Number(row[at[5]]),
                        Number(row[at[6]])
                    )
                    : throw row.Fault($"the row has {row.Cells.Length} values, the header {header.Cells.Length}.")
            );
        double? Degrees(string name) =>
            Known(Number(Regex.Match(text[..Math.Min(text.Length, 2000)], name + @"\s*:\s*([\d.,]+)").Groups[1].Value));
        return new WeatherRecorded
        {
            EffectiveOn = default,
            Source = "DWD test reference year",
            Latitude = Degrees("Breitengrad"),
            Longitude = Degrees("ngengrad"),
            Hours = WeatherHours.Typical(hours, -30),
        };
    }

    private static int Whole(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : -1;

    [GeneratedRegex(@"Irradiance Time Offset \(h\):\s*(-?[\d.]+)")]
    private static partial Regex PvgisOffset();
}
