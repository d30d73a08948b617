using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Values;

/// <summary>About a channel that comes from several columns, tables or files.</summary>
internal sealed class JoiningMessages : MessageSet<JoiningMessages>
{
    public static Message OnlyOnePart() =>
        Entry(
            en: $"The file holds one phase, tariff or inverter. Import each of the others under a meter name of its "
                + $"own, or all in one zip archive, so that they add up.",
            de: $"Die Datei enthält nur eine Phase, einen Tarif oder einen Wechselrichter. Importieren Sie die "
                + $"übrigen unter je eigenem Zählernamen oder alle in einem ZIP-Archiv, damit sie addiert werden."
        );

    public static Message PartStartsLate(DateOnly day) =>
        Entry(
            en: $"One of the inverters, phases or registers that add up has no readings before {day}. "
                + $"If it ran at that time, the sum is too low: add its readings, or void those days.",
            de: $"Für einen der addierten Wechselrichter, Phasen oder Tarife fehlen Werte vor dem {day}. War er da "
                + $"in Betrieb, ist die Summe zu niedrig: Ergänzen Sie seine Werte, oder streichen Sie diese Tage."
        );

    public static Message PartEndsEarly(DateOnly day) =>
        Entry(
            en: $"One of the inverters, phases or registers that add up has no readings after {day}. "
                + $"If it ran at that time, the sum is too low: add its readings, or void those days.",
            de: $"Für einen der addierten Wechselrichter, Phasen oder Tarife fehlen Werte nach dem {day}. War er da "
                + $"in Betrieb, ist die Summe zu niedrig: Ergänzen Sie seine Werte, oder streichen Sie diese Tage."
        );

    public static Message FinerValuesRead(Channel channel) =>
        Entry(
            en: $"Where {channel} is given twice, the finer values were read. "
                + $"Import the coarser file on its own to fill their gaps.",
            de: $"Wo {channel} doppelt vorliegt, wurden die feineren Werte gelesen. "
                + $"Importieren Sie die gröbere Datei einzeln, um Lücken zu füllen."
        );

    public static Message GivenTwice(Channel channel, DateTimeOffset time) =>
        Entry(
            en: $"{channel} is given twice for {time:yyyy-MM-dd HH:mm} UTC. Import such files one by one; "
                + $"if they are from two meters, name each with the option meter.",
            de: $"{channel} liegt für {time:dd.MM.yyyy HH:mm} UTC doppelt vor. Importieren Sie solche Dateien "
                + $"einzeln; stammen sie von zwei Zählern, geben Sie jedem einen eigenen Namen.",
            pageEn: $"{channel} is given twice for {time:yyyy-MM-dd HH:mm} UTC. Import such files one by one; "
                + $"if they are from two meters, give each a name of its own."
        );
}
