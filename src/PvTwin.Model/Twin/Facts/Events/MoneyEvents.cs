namespace PvTwin.Model.Twin.Facts;

/// <summary>A new electricity price from this day on.</summary>
public sealed record TariffChanged : OwnerEvent
{
    public required decimal PriceEurPerKwh { get; init; }

    /// <summary>Left out, the base fee stays as it was.</summary>
    public decimal? BaseFeeEurPerMonth { get; init; }

    /// <summary>Hours with another price.</summary>
    public IReadOnlyList<PriceWindow>? TimeOfUse { get; init; }

    /// <summary>Makes the tariff dynamic: the day-ahead price with VAT, plus this gross amount.</summary>
    public decimal? MarkUpEurPerKwh { get; init; }

    internal TariffSpec ToSpec() => Overlay.Onto(new TariffSpec(), this);
}

/// <summary>The tariff's base price is at most this, from this day up to <c>endsOn</c>, excluded.</summary>
public sealed record PriceCapped : OwnerEvent
{
    public required decimal PriceEurPerKwh { get; init; }

    public required DateOnly EndsOn { get; init; }
}

/// <summary>A single cost, such as a repair.</summary>
public sealed record CostIncurred : OwnerEvent
{
    public required string Name { get; init; }

    public required decimal GrossEur { get; init; }

    /// <summary>The VAT in it, if not the standard rate: 0 for spare parts from 2023.</summary>
    public double? VatRate { get; init; }
}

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

public sealed record GrantReceived : OwnerEvent
{
    public string? Name { get; init; }

    public required decimal AmountEur { get; init; }
}

/// <summary>An annuity loan, repaid on each anniversary.</summary>
public sealed record LoanTaken : OwnerEvent
{
    public required decimal AmountEur { get; init; }

    public required double InterestRate { get; init; }

    public required int Years { get; init; }
}
