using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Reports;

/// <summary>What can be wrong with the period of an energy series.</summary>
internal sealed class EnergySeriesMessages : MessageSet<EnergySeriesMessages>
{
    public static Message EndBeforeStart() =>
        Entry(en: $"must not lie before {Name("from")}.", de: $"darf nicht vor {Name("from")} liegen.");

    public static Message StartOutOfRange(int firstYear, int lastYear) =>
        Entry(
            en: $"must lie between {firstYear} and {lastYear}.",
            de: $"muss zwischen {firstYear} und {lastYear} liegen."
        );

    public static Message WrongLength(int maxDays) =>
        Entry(
            en: $"must lie 1 to {maxDays} days after {Name("from")}.",
            de: $"muss 1 bis {maxDays} Tage nach {Name("from")} liegen."
        );
}
