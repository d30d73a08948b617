using System.Globalization;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads the numbers of weather files, which have no thousands marks. Text that is no number yields a value that
/// <see cref="WeatherHour.Check"/> refuses.
/// </summary>
internal static class WeatherNumbers
{
    private const double MissingMeasurement = double.NaN;
    private const int MissingDatePart = -1;

    /// <returns>Null unless the text is a finite number, with either decimal mark.</returns>
    public static double? Optional(string text)
    {
        var withPoint = text.Replace(',', '.');
        var isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    public static double Measurement(string text) => Optional(text) ?? MissingMeasurement;

    /// <summary>A year, month, day, hour or minute.</summary>
    public static int DatePart(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : MissingDatePart;
}
