using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// A heat pump or an electric car joins the household. Readings from this day on are taken to include it.
/// </summary>
public sealed record ConsumerAdded : OwnerEvent
{
    public required ConsumerKind Kind { get; init; }

    public required double KwhPerYear { get; init; }
}
