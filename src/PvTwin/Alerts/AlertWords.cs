using PvTwin.Formats.Words;
using PvTwin.Model.Twin.Alerts;

namespace PvTwin.Alerts;

/// <summary>An alert for people to read. The system's name is added after translation, so it stays as its owner wrote it.</summary>
internal static class AlertWords
{
    public static Alert In(this Alert alert, Language language) =>
        alert with
        {
            Message = alert.Message.In(language),
            Rule = alert.Rule.In(language),
        };

    public static string Title(Alert alert, string systemName, Language language) =>
        $"{Headline(alert).In(language)}: {systemName}";

    public static string Text(Alert alert, Language language) =>
        $"{alert.Message}\n\nDue: {alert.DueOn:O}\nAt stake: {alert.AmountEur:0} €\nBasis: {alert.Rule}\n".In(language);

    private static string Headline(Alert alert) =>
        alert.Kind switch
        {
            AlertKind.VatSwitch => "Decide on your VAT regime",
            AlertKind.VatWithdrawal => "Withdrawal at 0 % VAT",
            AlertKind.FeedInExpiry => alert.Stage == AlertStage.Reached
                ? "Feed-in tariff: ended"
                : "Feed-in tariff: the end is near",
            AlertKind.BatteryReplacement => "Time for a new battery",
            AlertKind.BatteryCapacityStep => "The battery has suddenly lost capacity",
            AlertKind.BatteryWarranty => "Check the battery's warranty",
            AlertKind.LowYield => "The yield is too low",
            AlertKind.SilentMeter => "The meter is silent",
            _ => throw new ArgumentOutOfRangeException(nameof(alert), alert.Kind, null),
        };
}
