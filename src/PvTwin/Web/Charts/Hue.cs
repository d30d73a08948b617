namespace PvTwin.Web.Charts;

/// <summary>A colour by its meaning. Each is a variable of the style sheet, with a light and a dark value.</summary>
public enum Hue
{
    Money,
    Sun,
    Export,
    Grid,
    Battery,
    Charge,
    Ink,
    Fault,
}
