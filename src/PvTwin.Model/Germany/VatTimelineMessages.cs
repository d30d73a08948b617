using PvTwin.Model.Words;

namespace PvTwin.Model.Germany;

/// <summary>Why the law does not allow a change of VAT regime on some day.</summary>
internal sealed class VatTimelineMessages : MessageSet<VatTimelineMessages>
{
    public static Message NotNewYear(DateOnly on) =>
        Entry(
            en: $"the VAT regime can change only on a 1 January (§ 19(3) UStG), not on {on}.",
            de: $"ein Wechsel ist nur zum 1. Januar möglich (§ 19 Abs. 3 UStG), nicht zum {on}."
        );

    public static Message WaiverStillBinds(DateOnly earliestOn, DateOnly on) =>
        Entry(
            en: $"the waiver binds for five calendar years (§ 19(3) UStG), "
                + $"so the switch is permitted from {earliestOn}, not on {on}. "
                + $"If the waiver began before the year of commissioning, correct {Name("tax.waiverFromYear")}.",
            de: $"die Regelbesteuerung bindet für fünf Kalenderjahre (§ 19 Abs. 3 UStG); "
                + $"der Wechsel ist ab dem {earliestOn} erlaubt, nicht zum {on}. "
                + $"Begann sie vor dem Jahr der Inbetriebnahme, "
                + $"korrigieren Sie {Name("tax.waiverFromYear")} in den Stammdaten."
        );
}
