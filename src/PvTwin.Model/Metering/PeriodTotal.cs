namespace PvTwin.Model.Metering;

/// <summary>
/// What a <see cref="PeriodTotal"/> holds. The numbers are stored in packed readings and never change.
/// </summary>
internal enum FigureKind : byte
{
    /// <summary>The energy of a period.</summary>
    Total = 0,

    /// <summary>What the meter's registers showed at an instant.</summary>
    RegisterReading = 1,

    /// <summary>The first register reading of a new device. It does not follow on from the one before.</summary>
    FirstRegisterReading = 2,
}

/// <summary>The energy of a period that is longer than an interval, or the register readings at an instant.</summary>
/// <param name="EnergyWh">A <see cref="StoredValue"/> by <see cref="Channel"/>; null for a channel without one.</param>
internal sealed record PeriodTotal(
    DateTimeOffset From,
    DateTimeOffset To,
    long?[] EnergyWh,
    FigureKind Kind = FigureKind.Total
)
{
    /// <summary>Null if the channel's value is missing or voided.</summary>
    public long? ValidWh(Channel channel) => EnergyWh[(int)channel] is { } wh && StoredValue.IsValid(wh) ? wh : null;

    /// <summary>Includes <paramref name="from"/>. A register reading at <paramref name="to"/> lies outside.</summary>
    public bool LiesWithin(DateTimeOffset from, DateTimeOffset to) => From >= from && From < to && To <= to;
}
