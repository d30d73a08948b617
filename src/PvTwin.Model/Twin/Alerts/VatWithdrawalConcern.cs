using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>The VAT advice recommends withdrawing the system into private assets.</summary>
internal static class VatWithdrawalConcern
{
    /// <summary>A withdrawal that gains less than this raises no alert.</summary>
    private const double MinGainEur = 20;

    public static IEnumerable<Concern> In(Outlook outlook)
    {
        if (outlook.VatSwitch is not { } advice)
        {
            yield break;
        }

        var best = advice.Choices.Single(choice => choice.IsRecommended);
        if (best.WithdrawOn is null)
        {
            yield break;
        }

        var gainEur = best.GainEur - BestGainWithoutWithdrawalEur(advice);
        yield return new Concern
        {
            Kind = AlertKind.VatWithdrawal,
            Stage = gainEur >= MinGainEur ? AlertStage.Reached : null,
            DueOn = outlook.AsOf,
            AmountEur = Rounding.Eur(gainEur),
            Action = VatAlertMessages.Withdraw(gainEur),
            Rule = VatAlertMessages.WithdrawalRule(),
        };
    }

    /// <summary>Once a switch is recorded, only the choices with its day are still open.</summary>
    private static double BestGainWithoutWithdrawalEur(VatSwitch advice)
    {
        var open = advice.Choices.Where(choice => advice.RecordedOn is null || choice.SwitchOn == advice.RecordedOn);
        var withoutWithdrawal = open.Where(choice => choice.WithdrawOn is null);
        return withoutWithdrawal.Select(choice => choice.GainEur).DefaultIfEmpty(0).Max();
    }
}
