using PvTwin.Model.Germany;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A change of VAT regime, which the law allows only on a 1 January.</summary>
public sealed record VatRegimeChanged : OwnerEvent
{
    public required VatRegime VatRegime { get; init; }
}
