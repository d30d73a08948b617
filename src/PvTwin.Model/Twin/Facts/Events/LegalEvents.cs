using PvTwin.Model.Germany;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A change of VAT regime, which the law allows only on a 1 January.</summary>
public sealed record VatRegimeChanged : OwnerEvent
{
    public required VatRegime VatRegime { get; init; }
}

/// <summary>
/// The system is withdrawn into private assets at 0 % VAT (Entnahme), which ends the VAT on self-consumption.
/// </summary>
public sealed record SystemWithdrawn : OwnerEvent;

/// <summary>
/// The system counts as a hobby for income tax (Liebhaberei). Date it to the first tax year that was still open.
/// </summary>
public sealed record IncomeTaxOptedOut : OwnerEvent;

public sealed record FeedInModeChanged : OwnerEvent
{
    public required FeedInMode FeedInMode { get; init; }
}

public sealed record FeedInCapChanged : OwnerEvent
{
    /// <summary>The most that may be fed in, as a share of peak power; 1 for no cap.</summary>
    public required double FeedInCap { get; init; }
}

/// <summary>
/// A smart meter is fitted. For a system from 2025-02-25, pay at negative prices stops with the next year.
/// </summary>
public sealed record SmartMeterInstalled : OwnerEvent
{
    /// <summary>With a tested control unit, the statutory feed-in cap ends.</summary>
    public bool? HasControlUnit { get; init; }
}
