using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The courses that are open to an owner under standard VAT.</summary>
internal sealed class VatChoicesWords : MessageSet<VatChoicesWords>
{
    public static Message SwitchRecorded(DateOnly switchOn) =>
        Entry(
            en: $"You have recorded the switch for {switchOn}. The forecast follows that.",
            de: $"Sie haben den Wechsel zum {switchOn} eingetragen. Die Prognose folgt dem."
        );

    public static Message Overdue(string cost) =>
        Entry(
            en: $"The best day has passed. Waiting has cost {cost} so far.",
            de: $"Der beste Termin ist verstrichen. Das Warten hat bisher {cost} gekostet."
        );

    public static Message Recommended() => Entry(en: "Recommended", de: "Empfohlen");

    public static Message Possible() => Entry(en: "Possible", de: "Möglich");

    public static Message Stay() => Entry(en: "Stay under standard VAT", de: "In der Regelbesteuerung bleiben");

    public static Message WithdrawAndStay() => Entry(en: "Withdraw now, and stay", de: "Jetzt entnehmen und bleiben");

    public static Message Switch(DateOnly switchOn) =>
        Entry(en: $"Small-business scheme from {switchOn}", de: $"Kleinunternehmer ab {switchOn}");

    public static Message WithdrawAndSwitch(DateOnly switchOn) =>
        Entry(
            en: $"Withdraw now, small-business scheme from {switchOn}",
            de: $"Jetzt entnehmen, Kleinunternehmer ab {switchOn}"
        );

    public static Message Withdrawal() => Entry(en: "Withdrawal", de: "Entnahme");

    public static Message ComesFirst() => Entry(en: "first", de: "zuerst");

    public static Message DeclareBy() => Entry(en: "Declare by", de: "Erklären bis");

    public static Message Clawback() => Entry(en: "To repay", de: "Rückzahlung");

    public static Message ReturnsGoOn() =>
        Entry(en: "VAT returns go on each year.", de: "Die jährlichen Umsatzsteuererklärungen laufen weiter.");

    public static Message EveryCourse() => Entry(en: "Every course", de: "Alle Wege");

    public static Message CourseColumn() => Entry(en: "Course", de: "Weg");

    public static Message GainColumn() => Entry(en: "Gain", de: "Vorteil");

    public static Message TurnoverLimit() =>
        Entry(
            en: $"The small-business scheme is open only while all your businesses together stay under its "
                + $"turnover limit. Check the step with a tax adviser.",
            de: $"Die Kleinunternehmerregelung gilt nur, solange alle Ihre Unternehmen zusammen unter der "
                + $"Umsatzgrenze bleiben. Stimmen Sie den Schritt mit einer Steuerberatung ab."
        );
}
