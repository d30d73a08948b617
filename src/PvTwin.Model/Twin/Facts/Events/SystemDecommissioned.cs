namespace PvTwin.Model.Twin.Facts;

/// <summary>The system is taken out of service. Its ledger ends the day before.</summary>
public sealed record SystemDecommissioned : OwnerEvent
{
    /// <summary>The cost of dismantling; negative if the parts are sold for more.</summary>
    public decimal? GrossEur { get; init; }
}
