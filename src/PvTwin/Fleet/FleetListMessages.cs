using PvTwin.Model.Words;

namespace PvTwin.Fleet;

/// <summary>Why a query of the fleet is refused, and the units that its numbers are expected in.</summary>
internal sealed class FleetListMessages : MessageSet<FleetListMessages>
{
    public static Message SearchNotPlain(int maxLength) =>
        Entry(
            en: $"must be plain text of up to {maxLength} characters.",
            de: $"muss einfacher Text mit bis zu {maxLength} Zeichen sein."
        );

    public static Message TotalsHaveNoPages() =>
        Entry(en: "the totals have no pages. Leave it out.", de: "die Summen haben keine Seiten. Lassen Sie das weg.");

    public static Message NotADeadline() =>
        Entry(
            en: "must be vatSwitch, feedInExpiry, batteryWarranty or batteryReplacement. For faults, filter the "
                + "fleet's list by alert.",
            de: "muss eine Art von Termin sein. Störungen finden Sie in der Anlagenliste.",
            pageEn: "must be a kind of deadline. For faults, filter the fleet's list by alert."
        );

    public static Message WholeWeeks() => Entry(en: "whole weeks", de: "ganze Wochen");

    public static Message WholeMonths() => Entry(en: "whole months", de: "ganze Monate");

    public static Message Kilometres() => Entry(en: "kilometres", de: "Kilometer");
}
