using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Web.Words;

namespace PvTwin.Web.Forms;

/// <summary>
/// Turns a place into a site without asking another host. A postcode stands for the main town of its first two digits, to a tenth
/// of a degree. That is near enough for the sun's path and the regional climate.
/// </summary>
internal static partial class Postcodes
{
    private static readonly Dictionary<string, string[]> Towns = Vocabulary
        .Rows("postcodes.psv")
        .ToDictionary(row => row[0]);

    /// <returns>Null if it is neither a German postcode nor a pair of coordinates.</returns>
    public static JsonObject? SiteOf(string text) =>
        Postcode().IsMatch(text) && Towns.TryGetValue(text[..2], out var town) ? Site(town[2], town[3])
        : Coordinates().Match(text) is { Success: true } pair ? Site(pair.Groups[1].Value, pair.Groups[2].Value)
        : null;

    private static JsonObject Site(string north, string east) =>
        new()
        {
            ["latitude"] = double.Parse(north.Replace(',', '.'), CultureInfo.InvariantCulture),
            ["longitude"] = double.Parse(east.Replace(',', '.'), CultureInfo.InvariantCulture),
        };

    [GeneratedRegex(@"^[0-9]{5}( \D.*)?$")]
    private static partial Regex Postcode();

    [GeneratedRegex(@"^(-?[0-9]{1,2}[.,][0-9]{1,15})[,;\s]+(-?[0-9]{1,3}[.,][0-9]{1,15})$")]
    private static partial Regex Coordinates();
}
