namespace PvTwin.Model.Twin.Facts;

/// <summary>An annuity loan, repaid on each anniversary.</summary>
public sealed record LoanTaken : OwnerEvent
{
    public required decimal AmountEur { get; init; }

    public required double InterestRate { get; init; }

    public required int Years { get; init; }
}
