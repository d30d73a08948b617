using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

internal sealed class SelfConsumptionPageWords : MessageSet<SelfConsumptionPageWords>
{
    public static Message Title() => Entry(en: "Self-consumption", de: "Eigenverbrauch");

    public static Message Median() => Entry(en: "Median", de: "Median");

    public static Message MedianNote() => Entry(en: "Half lie above it", de: "Die Hälfte liegt darüber");

    public static Message MiddleHalf() => Entry(en: "Middle half", de: "Mittlere Hälfte");

    public static Message MiddleHalfNote() =>
        Entry(en: "From the lower to the upper quartile", de: "Vom unteren zum oberen Quartil");

    public static Message Systems() => Entry(en: "Systems", de: "Anlagen");

    public static Message SystemsNote(int? year) =>
        Entry(en: $"Metered through {year}", de: $"{year} durchgehend gemessen");

    public static Message BySizeTitle(string share) => Entry(en: $"{share} by size", de: $"{share} nach Größe");

    public static Message BySizeLead() =>
        Entry(
            en: "The grid gets finer as more systems take part.",
            de: "Das Raster wird feiner, je mehr Anlagen teilnehmen."
        );

    public static Message GroupsLead() =>
        Entry(en: "The mean, and the middle half as a line", de: "Mittelwert, dazu die mittlere Hälfte als Linie");

    public static Message WithheldGroups(IReadOnlyList<string> groups) =>
        Entry(en: $"Withheld: {groups}", de: $"Zurückgehalten: {groups}");
}
