using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>Reads what to declare out of the VAT advice.</summary>
internal static class VatConcerns
{
    private const string SwitchRule = "§§ 19(3), 15a UStG; §§ 44, 45 UStDV";

    public static IEnumerable<Concern> In(Outlook outlook)
    {
        if (outlook.VatSwitch is not { } advice)
        {
            yield break;
        }

        var best = advice.Choices.Single(choice => choice.IsRecommended);
        if (best.WithdrawOn is not null)
        {
            var withoutEur = advice
                .Choices.Where(choice =>
                    choice.WithdrawOn is null && (advice.RecordedOn is null || choice.SwitchOn == advice.RecordedOn)
                )
                .Select(choice => choice.GainEur)
                .DefaultIfEmpty()
                .Max();
            yield return new Concern(
                AlertKind.VatWithdrawal,
                "",
                best.GainEur - withoutEur >= 20 ? AlertStage.Reached : null,
                outlook.AsOf,
                Rounding.Eur(best.GainEur - withoutEur),
                "You can withdraw the system into your private assets at 0 % VAT (Entnahme). That ends the VAT on self-consumption at once, and a "
                    + $"later switch to Kur claws nothing back. It gains {best.GainEur - withoutEur:0} € over the best course without it. "
                    + "Tell the tax office in writing, then record it here.",
                "§§ 3(1b), 12(3) UStG; BMF letters of 2023-02-27 and 2023-11-30"
            );
        }

        if (advice.RecordedOn is not null)
        {
            yield break;
        }

        if (best is { SwitchOn: { } switchOn, DeclareBy: { } declareBy })
        {
            yield return new Concern(
                AlertKind.VatSwitch,
                $"{switchOn:O}",
                advice.IsOverdue ? AlertStage.Overdue : Concerns.StageOn(outlook.AsOf, declareBy),
                declareBy,
                Math.Max(0, best.GainEur),
                (
                    advice.IsOverdue
                        ? $"The switch from standard VAT is overdue, and waiting has cost {advice.WaitingCostEur:0} € so far. "
                        : ""
                )
                    + $"Tell the tax office by {declareBy:O} that you take the small-business scheme (Kur) from {switchOn:O}, then record it here. "
                    + (best.WithdrawOn is null ? "" : "Declare the withdrawal first. ")
                    + Worth(advice),
                SwitchRule
            );
        }

        // The first permitted day is the one that owners have heard of, so they are told even if it is better let pass.
        if (
            advice.Choices.FirstOrDefault(choice => choice.SwitchOn == advice.EarliestOn) is { DeclareBy: { } firstBy }
            && best.SwitchOn != advice.EarliestOn
        )
        {
            yield return new Concern(
                AlertKind.VatSwitch,
                $"{advice.EarliestOn:O}",
                Concerns.StageOn(outlook.AsOf, firstBy),
                firstBy,
                best.SwitchOn is null
                    ? -advice.Choices.First(choice => choice.SwitchOn == advice.EarliestOn).GainEur
                    : Math.Max(0, best.GainEur),
                $"By {firstBy:O} you could declare the small-business scheme (Kur) from {advice.EarliestOn:O}. "
                    + (
                        best.SwitchOn is null
                            ? "Staying in standard VAT pays more. "
                            : $"Waiting pays more: declare it by {best.DeclareBy:O} instead. "
                    )
                    + Worth(advice),
                SwitchRule
            );
        }
    }

    /// <summary>The next possible day, the one after, and the recommended one.</summary>
    private static string Worth(VatSwitch advice)
    {
        var switches = advice.Choices.Where(choice => choice.SwitchOn is not null).ToList();
        var shown = switches
            .Where(choice => choice.WithdrawOn is null)
            .Take(2)
            .Union(switches.Where(choice => choice.IsRecommended));
        return string.Concat(
                shown.Select(choice =>
                    choice switch
                    {
                        { IsRecommended: true, GainEur: < 0 } =>
                            $"Staying would refund {-choice.GainEur:0} € of VAT on costs in all, too little for the yearly returns that it takes. ",
                        { GainEur: < 0 } =>
                            $"A switch on {choice.SwitchOn:O} loses {-choice.GainEur:0} € against staying, after a clawback of {choice.ClawbackEur:0.00} €. ",
                        { WithdrawOn: null } =>
                            $"A switch on {choice.SwitchOn:O} gains {choice.GainEur:0} € over staying, after a clawback of {choice.ClawbackEur:0.00} €. ",
                        _ =>
                            $"With a withdrawal now, a switch on {choice.SwitchOn:O} gains {choice.GainEur:0} €, free of clawback. ",
                    }
                )
            ) + "Kur is open only if all your businesses together stay under its turnover limit.";
    }
}
