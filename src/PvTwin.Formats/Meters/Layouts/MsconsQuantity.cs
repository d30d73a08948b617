namespace PvTwin.Formats.Meters.Layouts;

/// <summary>The energy or power of an interval, or a register reading.</summary>
/// <param name="series">The OBIS code, the location and the unit, written as a column's header.</param>
internal sealed class MsconsQuantity(string series, decimal amount)
{
    public string Series => series;

    public decimal Amount { get; set; } = amount;

    /// <summary>The start of the interval, or the time of the register reading, in ISO 8601.</summary>
    public string? From { get; set; }

    /// <summary>Null for a register reading.</summary>
    public string? To { get; set; }
}
