using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Simulation;

/// <summary>What can be wrong with years of energy that are given in place of the simulation.</summary>
internal sealed class YearlyEnergyMessages : MessageSet<YearlyEnergyMessages>
{
    public static Message WrongYearCount(int maxYears) =>
        Entry(
            en: $"must hold 1 to {maxYears} years, which is the limit of the horizon.",
            de: $"muss 1 bis {maxYears} Jahre enthalten; weiter reicht die Prognose nicht."
        );

    public static Message Kwh() => Entry(en: "kWh", de: "kWh");

    public static Message KwhUpToConsumption() =>
        Entry(en: "kWh, at most the consumption", de: "kWh, höchstens der Verbrauch");

    public static Message KwhUpToSelfConsumption() =>
        Entry(en: "kWh, at most the self-consumed energy", de: "kWh, höchstens der Eigenverbrauch");
}
