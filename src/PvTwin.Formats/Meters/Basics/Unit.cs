namespace PvTwin.Formats.Meters;

public enum Unit
{
    W,
    Kw,
    Wh,
    Kwh,
    Mwh,
}

public static class Units
{
    /// <summary>The factor that turns a value in this unit into kW or kWh.</summary>
    public static double InKilo(this Unit unit) =>
        unit switch
        {
            Unit.W or Unit.Wh => 0.001,
            Unit.Mwh => 1000,
            _ => 1,
        };

    public static string Symbol(this Unit unit) =>
        unit switch
        {
            Unit.Kw => "kW",
            Unit.Kwh => "kWh",
            Unit.Mwh => "MWh",
            _ => unit.ToString(),
        };

    internal static bool IsPower(this Unit unit) => unit is Unit.W or Unit.Kw;

    /// <returns>Null unless the word is a unit of power or energy, in any letter case.</returns>
    internal static Unit? FromWord(string word) =>
        word.ToLowerInvariant() switch
        {
            "w" or "watt" => Unit.W,
            "kw" => Unit.Kw,
            "wh" => Unit.Wh,
            "kwh" => Unit.Kwh,
            "mwh" => Unit.Mwh,
            _ => null,
        };
}
