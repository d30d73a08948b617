using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>The alerts on withdrawing the system and on switching the VAT regime.</summary>
internal sealed class VatAlertMessages : MessageSet<VatAlertMessages>
{
    public static Message Withdraw(double gainEur) =>
        Entry(
            en: $"You can withdraw the system into your private assets at 0 % VAT (Entnahme). That ends the VAT "
                + $"on self-consumption at once, and a later switch to Kur claws nothing back. It gains "
                + $"{gainEur:0} € over the best course without it. Tell the tax office in writing, then record it "
                + $"here.",
            de: $"Sie können die Anlage zum Steuersatz von 0 % ins Privatvermögen entnehmen. Damit endet die "
                + $"Umsatzsteuer auf den Eigenverbrauch sofort, und ein späterer Wechsel zur "
                + $"Kleinunternehmerregelung kostet keine Vorsteuerberichtigung. Das bringt {gainEur:0} € mehr "
                + $"als der beste Weg ohne Entnahme. Teilen Sie es dem Finanzamt schriftlich mit und tragen Sie "
                + $"es danach hier ein.",
            pageEn: $"You can withdraw the system into your private assets at 0 % VAT (Entnahme). That ends the VAT "
                + $"on self-consumption at once, and a later switch to the small-business scheme claws nothing "
                + $"back. It gains {gainEur:0} € over the best course without it. Tell the tax office in writing, "
                + $"then record it here."
        );

    public static Message WithdrawalRule() =>
        Entry(
            en: "§§ 3(1b), 12(3) UStG; BMF letters of 2023-02-27 and 2023-11-30",
            de: "§§ 3(1b), 12(3) UStG; BMF-Schreiben vom 27.02.2023 und 30.11.2023"
        );

    public static Message Overdue(double waitingCostEur) =>
        Entry(
            en: $"The switch from standard VAT is overdue, and waiting has cost {waitingCostEur:0} € so far.",
            de: $"Der Wechsel aus der Regelbesteuerung ist überfällig; das Warten hat bisher "
                + $"{waitingCostEur:0} € gekostet."
        );

    public static Message Declare(DateOnly declareBy, DateOnly switchOn) =>
        Entry(
            en: $"Tell the tax office by {declareBy} that you take the small-business scheme (Kur) from "
                + $"{switchOn}, then record it here.",
            de: $"Teilen Sie dem Finanzamt bis zum {declareBy} mit, dass Sie ab dem {switchOn} die "
                + $"Kleinunternehmerregelung anwenden, und tragen Sie es danach hier ein.",
            pageEn: $"Tell the tax office by {declareBy} that you take the small-business scheme from {switchOn}, "
                + $"then record it here."
        );

    public static Message WithdrawFirst() =>
        Entry(en: "Declare the withdrawal first.", de: "Erklären Sie zuerst die Entnahme.");

    public static Message CouldDeclare(DateOnly declareBy, DateOnly switchOn) =>
        Entry(
            en: $"By {declareBy} you could declare the small-business scheme (Kur) from {switchOn}.",
            de: $"Bis zum {declareBy} könnten Sie die Kleinunternehmerregelung ab dem {switchOn} erklären.",
            pageEn: $"By {declareBy} you could declare the small-business scheme from {switchOn}."
        );

    public static Message StayingPaysMore() =>
        Entry(en: "Staying in standard VAT pays more.", de: "In der Regelbesteuerung zu bleiben bringt mehr.");

    public static Message WaitingPaysMore(DateOnly declareBy) =>
        Entry(
            en: $"Waiting pays more: declare it by {declareBy} instead.",
            de: $"Warten bringt mehr: Erklären Sie sie stattdessen bis zum {declareBy}."
        );

    public static Message StayingRefundsLittle(double refundEur) =>
        Entry(
            en: $"Staying would refund {refundEur:0} € of VAT on costs in all, too little for the yearly "
                + $"returns that it takes.",
            de: $"Das Bleiben brächte insgesamt {refundEur:0} € Vorsteuer aus Kosten, zu wenig für die "
                + $"jährlichen Erklärungen."
        );

    public static Message SwitchLoses(DateOnly switchOn, double lossEur, double clawbackEur) =>
        Entry(
            en: $"A switch on {switchOn} loses {lossEur:0} € against staying, after a clawback of "
                + $"{clawbackEur:0.00} €.",
            de: $"Ein Wechsel zum {switchOn} kostet {lossEur:0} € gegenüber dem Bleiben, nach einer "
                + $"Vorsteuerberichtigung von {clawbackEur:0.00} €."
        );

    public static Message SwitchGains(DateOnly switchOn, double gainEur, double clawbackEur) =>
        Entry(
            en: $"A switch on {switchOn} gains {gainEur:0} € over staying, after a clawback of "
                + $"{clawbackEur:0.00} €.",
            de: $"Ein Wechsel zum {switchOn} bringt {gainEur:0} € gegenüber dem Bleiben, nach einer "
                + $"Vorsteuerberichtigung von {clawbackEur:0.00} €."
        );

    public static Message SwitchGainsAfterWithdrawal(DateOnly switchOn, double gainEur) =>
        Entry(
            en: $"With a withdrawal now, a switch on {switchOn} gains {gainEur:0} €, free of clawback.",
            de: $"Mit einer Entnahme jetzt bringt ein Wechsel zum {switchOn} {gainEur:0} €, ohne "
                + $"Vorsteuerberichtigung."
        );

    public static Message TurnoverLimit() =>
        Entry(
            en: "Kur is open only if all your businesses together stay under its turnover limit.",
            de: $"Die Kleinunternehmerregelung gilt nur, wenn alle Ihre Unternehmen zusammen unter der "
                + $"Umsatzgrenze bleiben.",
            pageEn: "That scheme is open only if all your businesses together stay under its turnover limit."
        );

    public static Message SwitchRule() =>
        Entry(en: "§§ 19(3), 15a UStG; §§ 44, 45 UStDV", de: "§§ 19(3), 15a UStG; §§ 44, 45 UStDV");
}
