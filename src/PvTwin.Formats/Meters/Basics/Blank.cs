namespace PvTwin.Formats.Meters.Basics;

/// <summary>Marks a row that has no value, among the numbers of a column.</summary>
internal static class Blank
{
    public const double Value = double.NaN;

    public static bool Is(double value) => double.IsNaN(value);
}
