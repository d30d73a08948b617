using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Refusals and warnings on the arrays and batteries that were recorded.</summary>
internal sealed class HardwareMessages : MessageSet<HardwareMessages>
{
    public static Message NoStatutoryRate(double sizeKwp, DateOnly commissionedOn) =>
        Entry(
            en: $"no statutory rate is known for {sizeKwp} kWp commissioned on {commissionedOn}. Give the rate "
                + $"that is paid.",
            de: $"für {sizeKwp} kWp mit Inbetriebnahme am {commissionedOn} ist kein gesetzlicher Satz bekannt. "
                + $"Geben Sie den gezahlten Satz an."
        );

    public static Message ProvisionalRate(DateOnly commissionedOn) =>
        Entry(
            en: $"The statutory rate for {commissionedOn} is provisional, as the law may change. Give "
                + $"{Name("feedInEurPerKwh")} once it is known.",
            de: $"Der gesetzliche Satz für den {commissionedOn} ist vorläufig, da sich das Gesetz ändern kann. "
                + $"Tragen Sie die Vergütung ein, sobald sie feststeht."
        );

    public static Message ArrayIdTaken(string quotedId) =>
        Entry(
            en: $"two arrays are named {quotedId}. Rename one.",
            de: $"zwei Modulfelder heißen {quotedId}. Benennen Sie eines um."
        );

    public static Message AlreadyHasBattery(DateOnly on, DateOnly installedOn) =>
        Entry(
            en: $"on {on} the system already has the battery of {installedOn}. Record a new one as "
                + $"{Name("batteryReplaced")}, or retract the mistaken event.",
            de: $"am {on} hat die Anlage schon den Speicher vom {installedOn}. Tragen Sie einen neuen als "
                + $"{Name("batteryReplaced")} ein oder nehmen Sie den falschen Eintrag zurück."
        );

    public static Message NoBatteryToReplace(DateOnly on) =>
        Entry(
            en: $"The {Name("batteryReplaced")} of {on} counts as a first battery, as no earlier one is "
                + $"recorded.",
            de: $"Der Ersatz vom {on} zählt als erster Speicher, da kein früherer erfasst ist."
        );

    public static Message MeasurementNotUsed(double usableKwh, DateOnly on) =>
        Entry(
            en: $"The capacity of {usableKwh} kWh measured on {on} is not used: no battery of that size is "
                + $"recorded for that day. Record the battery, or retract the measurement.",
            de: $"Die am {on} gemessene Kapazität von {usableKwh} kWh wird nicht verwendet: Für diesen Tag ist "
                + $"kein so großer Speicher erfasst. Tragen Sie den Speicher ein oder nehmen Sie die Messung "
                + $"zurück."
        );
}
