using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>Readings have stopped coming.</summary>
internal static class SilentMeterConcern
{
    /// <summary>After this many years of silence the readings count as an archive, and no more are awaited.</summary>
    private const int MaxAgeYears = 1;

    public static IEnumerable<Concern> In(Outlook outlook)
    {
        var silence = outlook.Pv.Silence;
        if (silence is null || silence.From.AddYears(MaxAgeYears) <= outlook.AsOf)
        {
            yield break;
        }

        yield return new Concern
        {
            Kind = AlertKind.SilentMeter,
            Subject = $"{silence.From:O}",
            Stage = AlertStage.Reached,
            DueOn = silence.From,
            AmountEur = silence.AtStakeEur,
            Action = ReadingAlertMessages.SilentMeter(silence.From, silence.AtStakeEur),
            Rule = ReadingAlertMessages.SilentMeterRule(),
        };
    }
}
