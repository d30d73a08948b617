using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Web.Words;

namespace PvTwin.Web.Forms;

/// <summary>
/// Turns a place into a site without asking another host. A postcode stands for the main town of its first two
/// digits, to a tenth of a degree. That is near enough for the sun's path and the regional climate.
/// </summary>
internal static partial class Postcodes
{
    private static readonly Dictionary<string, (string Latitude, string Longitude)> TownByFirstDigits = Vocabulary
        .Rows("postcodes.psv")
        .ToDictionary(row => row[0], row => (Latitude: row[2], Longitude: row[3]));

    /// <returns>Null if it is neither a German postcode nor a pair of coordinates.</returns>
    public static JsonObject? SiteOf(string text)
    {
        if (Postcode().IsMatch(text) && TownByFirstDigits.TryGetValue(text[..2], out var town))
        {
            return Site(town.Latitude, town.Longitude);
        }

        var pair = Coordinates().Match(text);
        return pair.Success ? Site(pair.Groups["latitude"].Value, pair.Groups["longitude"].Value) : null;
    }

    private static JsonObject Site(string latitude, string longitude) =>
        new() { ["latitude"] = Degrees(latitude), ["longitude"] = Degrees(longitude) };

    private static double Degrees(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    /// <summary>Five digits, perhaps followed by the town's name.</summary>
    [GeneratedRegex(@"^[0-9]{5}( \D.*)?$")]
    private static partial Regex Postcode();

    /// <summary>Such as "51.46, 7.01" or "51,46; 7,01".</summary>
    [GeneratedRegex(@"^(?<latitude>-?[0-9]{1,2}[.,][0-9]{1,15})[,;\s]+(?<longitude>-?[0-9]{1,3}[.,][0-9]{1,15})$")]
    private static partial Regex Coordinates();
}
