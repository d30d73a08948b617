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
}
