using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads a test reference year (TRY) of the Deutscher Wetterdienst. Its columns are set apart by spaces. Its hours run
/// from 1 to 24 and end at their number, in Central European Time.
/// </summary>
internal static class TestReferenceYearFile
{
    private const string Month = "MM";
    private const string Day = "DD";
    private const string Hour = "HH";
    private const string BeamHorizontal = "B";
    private const string DiffuseHorizontal = "D";
    private const string Temperature = "t";
    private const string WindSpeed = "WG";

    /// <summary>The line between the header and the hours.</summary>
    private const string Divider = "***";

    private const int LinesSearchedForHeader = 100;
    private const int CharactersSearchedForSite = 2000;

    /// <summary>The middle of the first hour, 00:30 CET, in minutes after midnight UTC.</summary>
    private const int FirstMinuteUtc = -30;

    private static readonly string[] NeededColumns =
    [
        Month,
        Day,
        Hour,
        BeamHorizontal,
        DiffuseHorizontal,
        Temperature,
        WindSpeed,
    ];

    private static readonly char[] Separators = [' ', '\u00A0', '\t', ';'];

    /// <returns>Null if the text is in another format.</returns>
    public static WeatherRecorded? Read(string text, DateOnly today)
    {
        var rows = text.ReplaceLineEndings("\n").Split('\n').Select(RowOf);
        if (rows.Take(LinesSearchedForHeader).FirstOrDefault(IsHeader) is not { } header)
        {
            return null;
        }

        var hourRows = rows.Skip(header.Line).Where(row => row[0] is not ("" or Divider));
        var preamble = text[..Math.Min(text.Length, CharactersSearchedForSite)];
        return new WeatherRecorded
        {
            EffectiveOn = today,
            Source = "DWD test reference year",
            Latitude = DegreesAfter("Breitengrad", preamble),

            // The end of "Längengrad", however its umlaut is written.
            Longitude = DegreesAfter("ngengrad", preamble),
            Hours = TypicalYear.From(hourRows.Select(row => HourIn(row, header)), FirstMinuteUtc),
        };
    }

    private static Row RowOf(string line, int index)
    {
        var cells = line.Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return new Row(Origin.Unnamed, Line: index + 1, cells);
    }

    private static bool IsHeader(Row row) => NeededColumns.All(row.Cells.Contains);

    private static WeatherHour HourIn(Row row, Row header)
    {
        if (row.Cells.Length != header.Cells.Length)
        {
            throw row.Error(WeatherFileMessages.WrongValueCount(row.Cells.Length, header.Cells.Length));
        }

        string Cell(string column) => row[Array.IndexOf(header.Cells, column)];

        var beamWPerM2 = WeatherNumbers.Measurement(Cell(BeamHorizontal));
        var diffuseWPerM2 = WeatherNumbers.Measurement(Cell(DiffuseHorizontal));
        return new WeatherHour(
            row,
            WeatherHour.AnyYear,
            Month: WeatherNumbers.DatePart(Cell(Month)),
            Day: WeatherNumbers.DatePart(Cell(Day)),
            Hour: WeatherNumbers.DatePart(Cell(Hour)) - 1,
            GlobalWPerM2: beamWPerM2 + diffuseWPerM2,
            DiffuseWPerM2: diffuseWPerM2,
            TemperatureC: WeatherNumbers.Measurement(Cell(Temperature)),
            WindMPerS: WeatherNumbers.Measurement(Cell(WindSpeed))
        );
    }

    private static double? DegreesAfter(string label, string preamble)
    {
        var match = Regex.Match(preamble, label + @"\s*:\s*(?<degrees>[\d.,]+)");
        return WeatherNumbers.Optional(match.Groups["degrees"].Value);
    }
}
