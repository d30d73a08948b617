namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// A running cost besides the operating cost, such as meter rent. It replaces the one of the same name; 0 ends that.
/// </summary>
public sealed record RecurringCostChanged : OwnerEvent
{
    public required string Name { get; init; }

    public required decimal GrossEurPerYear { get; init; }

    /// <summary>The VAT in it, if not the standard rate: 0 for insurance.</summary>
    public double? VatRate { get; init; }
}
