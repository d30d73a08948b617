namespace PvTwin.Model.Research;

/// <summary>The twelve metered months after something happened, less the twelve before.</summary>
/// <param name="Consumption">As a share of that before.</param>
public sealed record SystemChange(
    ChangeKind Kind,
    double SelfConsumptionShare,
    double SelfSufficiency,
    double Consumption
);

public enum ChangeKind
{
    /// <summary>A first battery was added to a running system.</summary>
    Battery,
    Tariff,

    /// <summary>The feed-in tariff ended.</summary>
    Expiry,
}
