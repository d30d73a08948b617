namespace PvTwin.Model.Twin.Facts;

/// <summary>An array of modules, with the feed-in terms that were fixed when it was commissioned.</summary>
/// <param name="From">The day of its commissioning.</param>
/// <param name="RulesOn">The day whose EEG rates and rules apply to it.</param>
/// <param name="SizeKwp">
/// Its peak power together with that of the arrays which the EEG counts as one system with it.
/// </param>
/// <param name="SurplusEurPerKwh">The net feed-in tariff if only the surplus is fed in.</param>
/// <param name="FullEurPerKwh">The net feed-in tariff if everything is fed in.</param>
/// <param name="LastPaidDay">The last day of the tariff, before any extension for negative prices.</param>
internal sealed record PvArray(
    string Id,
    DateOnly From,
    ArraySpec Spec,
    DateOnly RulesOn,
    double SizeKwp,
    double SurplusEurPerKwh,
    double FullEurPerKwh,
    DateOnly LastPaidDay
)
{
    public double PeakKwp => Spec.PeakKwp;
}
