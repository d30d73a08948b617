namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// A typical year that takes the place of the synthetic one. The last one recorded counts, for all dates.
/// </summary>
public abstract record ProfileEvent : OwnerEvent
{
    /// <summary>Where it is from.</summary>
    public required string Source { get; init; }

    /// <summary>The event without its values, for lists that only need to know that it is there.</summary>
    public abstract ProfileEvent Stub();
}
