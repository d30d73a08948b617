namespace PvTwin.Web.Charts;

/// <summary>A row of a <see cref="BarList"/>.</summary>
/// <param name="Value">The bar's length; null for a row without a bar.</param>
/// <param name="Text">What stands after the bar, usually the value with its unit.</param>
public sealed record Bar(string Label, double? Value, string Text)
{
    /// <summary>A spread around the value, drawn as a line.</summary>
    public (double Low, double High)? Spread { get; init; }

    /// <summary>Whether it takes the colour of a fault. A negative bar always does.</summary>
    public bool IsAlarming { get; init; }

    /// <summary>Small print under the label.</summary>
    public string? Note { get; init; }

    /// <summary>Where the label leads.</summary>
    public string? Link { get; init; }
}
