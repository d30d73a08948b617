namespace PvTwin.Model.Twin.Outlooks;

public enum WarrantyStatus
{
    /// <summary>Only the model speaks, and that is no ground for a claim.</summary>
    Unmeasured,

    Kept,

    /// <summary>The curve falls below the promise before the warranty ends.</summary>
    HeadingBelow,

    /// <summary>Even the P90 of today's health is below the promise.</summary>
    Below,

    Expired,
}

/// <param name="EndsOn">The first day that is not covered.</param>
/// <param name="BelowOn">The day from which the curve is below the promise; null if not before the end.</param>
/// <param name="ShortfallEur">The capacity that is missing at the end, at the price of a new battery.</param>
public sealed record WarrantyOutlook(
    DateOnly EndsOn,
    double PromisedHealth,
    WarrantyStatus Status,
    double StateOfHealthAtEnd,
    DateOnly? BelowOn,
    double ShortfallEur
);
