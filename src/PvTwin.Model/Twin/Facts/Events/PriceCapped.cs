namespace PvTwin.Model.Twin.Facts;

/// <summary>The tariff's base price is at most this, from this day up to <c>endsOn</c>, excluded.</summary>
public sealed record PriceCapped : OwnerEvent
{
    public required decimal PriceEurPerKwh { get; init; }

    public required DateOnly EndsOn { get; init; }
}
