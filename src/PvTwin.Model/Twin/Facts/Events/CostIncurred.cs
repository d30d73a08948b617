namespace PvTwin.Model.Twin.Facts;

/// <summary>A single cost, such as a repair.</summary>
public sealed record CostIncurred : OwnerEvent
{
    public required string Name { get; init; }

    public required decimal GrossEur { get; init; }

    /// <summary>The VAT in it, if not the standard rate: 0 for spare parts from 2023.</summary>
    public double? VatRate { get; init; }
}
