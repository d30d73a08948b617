using PvTwin.Model.Words;

namespace PvTwin.Model.Metering;

/// <summary>Warnings about readings that are accepted: an open energy balance, and gaps.</summary>
internal sealed class ReadingsCheckMessages : MessageSet<ReadingsCheckMessages>
{
    public static Message LoadMissing(double imbalanceKwh, double suppliedKwh) =>
        Entry(
            en: $"The energy balance is off by {imbalanceKwh:0.#} kWh of {suppliedKwh:0.#} kWh supplied. "
                + $"A load, such as a wallbox, may be missing from the consumption.",
            de: $"Die Energiebilanz weicht um {imbalanceKwh:0.#} kWh von {suppliedKwh:0.#} kWh ab. "
                + $"Vielleicht fehlt im Verbrauch ein Gerät, etwa eine Wallbox."
        );

    public static Message SourceMissing(double imbalanceKwh, double suppliedKwh) =>
        Entry(
            en: $"The energy balance is off by {imbalanceKwh:0.#} kWh of {suppliedKwh:0.#} kWh supplied. "
                + $"A source, such as a second inverter, may be missing from the generation.",
            de: $"Die Energiebilanz weicht um {imbalanceKwh:0.#} kWh von {suppliedKwh:0.#} kWh ab. "
                + $"Vielleicht fehlt in der Erzeugung eine Quelle, etwa ein zweiter Wechselrichter."
        );

    public static Message OneGap(IReadOnlyList<Channel> channels, double hours, DateOnly firstDay) =>
        Entry(
            en: $"{channels}: 1 gap, {hours:0.##} hours in all, from {firstDay} on. "
                + $"Time without readings is estimated.",
            de: $"{channels}: 1 Lücke von {hours:0.##} Stunden, ab dem {firstDay}. Zeit ohne Messwerte wird geschätzt."
        );

    public static Message SeveralGaps(IReadOnlyList<Channel> channels, int count, double hours, DateOnly firstDay) =>
        Entry(
            en: $"{channels}: {count} gaps, {hours:0.##} hours in all, from {firstDay} on. "
                + $"Time without readings is estimated.",
            de: $"{channels}: {count} Lücken von zusammen {hours:0.##} Stunden, ab dem {firstDay}. "
                + $"Zeit ohne Messwerte wird geschätzt."
        );
}
