using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The buttons under an alert, and what the page confirms after each.</summary>
internal sealed class AlertActionsWords : MessageSet<AlertActionsWords>
{
    public static Message SeeFigures() => Entry(en: "See the figures", de: "Zahlen ansehen");

    public static Message Acknowledge() => Entry(en: "Seen", de: "Gesehen");

    public static Message Acknowledged() => Entry(en: "Marked as seen.", de: "Als gesehen markiert.");

    public static Message Snooze() => Entry(en: "In a week", de: "In einer Woche");

    public static Message Snoozed() =>
        Entry(en: "You will be reminded in a week.", de: "Sie werden in einer Woche erinnert.");
}
