namespace PvTwin.Model;

/// <summary>
/// A fact in a system's stream. Facts arrive late and out of order, so they are folded by their date.
/// </summary>
public abstract record SystemEvent
{
    /// <summary>The day on which the fact took effect, in the system's time zone.</summary>
    public required DateOnly EffectiveOn { get; init; }
}

/// <summary>An event with its place in the stream, counted from 1.</summary>
public sealed record Versioned(long Version, SystemEvent Event);
