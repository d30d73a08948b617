using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Advice;

/// <summary>The result of <see cref="VatAdvice"/>.</summary>
/// <param name="Switch">The advice; null for an owner who is already in the small-business scheme.</param>
/// <param name="Advised">The regimes of an owner who follows the advice.</param>
internal sealed record VatPlan(VatSwitch? Switch, VatTimeline Advised);
