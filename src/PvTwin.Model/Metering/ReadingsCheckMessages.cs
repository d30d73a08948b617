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
}
