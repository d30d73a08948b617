namespace PvTwin.Model.Twin.Outlooks;

/// <summary>The switch from standard VAT (Rb) to the small-business scheme (Kur).</summary>
public sealed record VatSwitch
{
    public required DateOnly EarliestOn { get; init; }

    /// <summary>The input tax to repay for a switch on the earliest day.</summary>
    public required double ClawbackEur { get; init; }

    public required DateOnly ClawbackFreeOn { get; init; }

    /// <summary>The best day that can still be declared; null if staying in Rb is best.</summary>
    public DateOnly? RecommendedOn { get; init; }

    public DateOnly? DeclareBy { get; init; }

    /// <summary>Today, if the advice is to withdraw the system into private assets at 0 % first.</summary>
    public DateOnly? RecommendedWithdrawalOn { get; init; }

    /// <summary>The input tax to repay for a switch on the recommended day.</summary>
    public double? RecommendedClawbackEur { get; init; }

    /// <summary>
    /// What the recommended course gains over staying in Rb to the horizon, discounted to <c>asOf</c>.
    /// </summary>
    public double? GainEur { get; init; }

    /// <summary>Whether a day that has passed would have been better.</summary>
    public bool IsOverdue { get; init; }

    /// <summary>What staying past that day has cost so far; null unless overdue.</summary>
    public double? WaitingCostEur { get; init; }

    /// <summary>Every course that is still open, staying included.</summary>
    public required IReadOnlyList<VatChoice> Choices { get; init; }

    /// <summary>
    /// The day of a coming switch that the owner has already recorded. The forecast then follows that.
    /// </summary>
    public DateOnly? RecordedOn { get; init; }
}

/// <param name="SwitchOn">Null for staying in Rb.</param>
/// <param name="WithdrawOn">Null without a withdrawal.</param>
/// <param name="GainEur">Over changing nothing, discounted to <c>asOf</c>, after the clawback.</param>
public sealed record VatChoice(
    DateOnly? SwitchOn,
    DateOnly? DeclareBy,
    DateOnly? WithdrawOn,
    double ClawbackEur,
    double GainEur,
    bool IsRecommended
);
