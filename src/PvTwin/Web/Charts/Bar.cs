namespace PvTwin.Web.Charts;

/// <summary>A row of a <see cref="BarList"/>.</summary>
/// <param name="Value">Null for a row without a bar.</param>
public sealed record Bar(string Label, double? Value, string Text)
{
    /// <summary>A spread around the value, drawn as a line.</summary>
    public (double Low, double High)? Spread { get; init; }

    public bool IsAlarming { get; init; }

    public string? Note { get; init; }

    public string? Link { get; init; }
}
