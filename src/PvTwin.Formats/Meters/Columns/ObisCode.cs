using System.Text.RegularExpressions;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>What an OBIS code such as <c>1-0:1.8.0</c> says of a grid meter's values (IEC 62056-6-1).</summary>
/// <param name="Meaning">Import if the value group C is 1, and export if it is 2.</param>
/// <param name="Values">The kind of energy that the value group D names; null for power.</param>
/// <param name="TariffRegister">The value group E; null for the sum of all tariffs.</param>
internal sealed partial record ObisCode(Meaning Meaning, EnergyValues? Values, string? TariffRegister)
{
    /// <returns>Null if the text holds no code of active import or export.</returns>
    public static ObisCode? In(string text)
    {
        var code = Pattern().Match(text);
        if (!code.Success)
        {
            return null;
        }

        var meaning = code.Groups["c"].Value == "1" ? Meaning.GridImport : Meaning.GridExport;
        EnergyValues? values = code.Groups["d"].Value switch
        {
            "8" => EnergyValues.Counter,
            "9" or "10" or "29" => EnergyValues.Energy,
            _ => null,
        };
        var register = code.Groups["e"].Value;
        return new ObisCode(meaning, values, register == "0" ? null : register);
    }

    /// <summary>Puts a space in the place of each code.</summary>
    public static string RemoveFrom(string text) => Pattern().Replace(text, " ");

    [GeneratedRegex(@"(?:1-[0-9]{1,2}:|(?<![0-9.:]))(?<c>[12])\.(?<d>5|8|9|10|29)\.(?<e>[0-9])(?![0-9.])(?:\*255)?")]
    private static partial Regex Pattern();
}
